import { LF } from '../../values/ascii';
import type { SharedFile } from '../file-format';
import { BLOCK_BYTES, BLOCK_COUNT, copyBytes, PADDED } from './block';
import { LoadingBlocks, STEP } from './loading';
import { ScanPool } from './scan-pool';
import type { Blocks, ScannedLines } from './scanner';

export interface Piece {
  readonly bytes: Buffer;
  readonly lines?: ScannedLines;
}

/** Pieces of a file, in their order, while they are scanned. */
export class ScanQueue {
  readonly pool: ScanPool;
  private readonly loading: LoadingBlocks;
  private readonly lengths: number[] = [];
  private added = 0;
  private taken = 0;
  /** The start of a line, which waits in the next block for its end. */
  private held = 0;

  constructor(private readonly blocks: Blocks) {
    this.loading = new LoadingBlocks(blocks);
    this.pool = new ScanPool(this.loading, BLOCK_COUNT);
  }

  get size(): number {
    return this.added - this.taken;
  }

  get isEmpty(): boolean {
    return this.size === 0 && this.held === 0;
  }

  /** Adding needs two blocks: one to fill, and one for what is held back. */
  get isFull(): boolean {
    return this.size === BLOCK_COUNT - 1;
  }

  /**
   * Copies as many bytes as fit a block, and returns how many. It holds back those after the last LF, so that the next
   * piece starts with a whole line. A line that is longer than a block is left to the decoder.
   */
  add(chunk: Buffer): number {
    const { held } = this;
    const bytes = chunk.subarray(0, BLOCK_BYTES - held);
    const lines = bytes.lastIndexOf(LF) + 1;
    const target = this.blocks.bytes;
    const start = (this.added % BLOCK_COUNT) * PADDED + held;
    this.held = lines > 0 ? bytes.length - lines : 0;
    copyBytes(bytes.subarray(0, bytes.length - this.held), target, start);
    if (lines > 0) this.enqueue(held + lines, held + lines);
    else this.enqueue(held + bytes.length, 0);
    copyBytes(bytes.subarray(bytes.length - this.held), target, (this.added % BLOCK_COUNT) * PADDED);
    return bytes.length;
  }

  /** Queues what is held back. */
  finish(): void {
    if (this.held > 0) this.enqueue(this.held, 0);
    this.held = 0;
  }

  /** The oldest piece. It is good until the queue is next used. */
  take(): Piece {
    const block = this.taken++ % BLOCK_COUNT;
    return this.pieceOf(block, this.pool.resultOf(block), this.lengths[block]);
  }

  /** The pieces that the queue has, and then those of a file from one offset to another, which their scans read. */
  *takeWith(file: SharedFile, start: number, end: number): Iterable<Piece> {
    this.finish();
    const firstOfFile = this.added;
    let [ordered, offset] = [start, start];
    while (ordered < end || this.size > 0) {
      if (ordered < end && this.size <= BLOCK_COUNT / 2) {
        ordered = this.order(file, ordered, ordered === start, end);
      }
      if (this.taken < firstOfFile) {
        yield this.take();
        continue;
      }
      const block = this.taken++ % BLOCK_COUNT;
      const result = this.pool.resultOf(block);
      const outcome = file.attempt(() => this.loading.outcomeOf(block, block * PADDED));
      const piece = this.pieceOf(block, result, outcome.length);
      const isShort = ordered === end && this.size === 0 && offset + outcome.length < end;
      if (outcome.start !== offset || isShort) throw file.changed();
      file.noteRead(piece.bytes, offset);
      offset += outcome.length;
      yield piece;
    }
  }

  /** Orders all free blocks, and returns where the next order is to start. */
  private order({ descriptor }: SharedFile, start: number, isAtCut: boolean, end: number): number {
    let from = start;
    while (from < end && this.size < BLOCK_COUNT) {
      const block = this.added++ % BLOCK_COUNT;
      const isLast = this.loading.order(block, descriptor, from, isAtCut && from === start, end);
      this.pool.ask(block, 0);
      from = isLast ? end : from + STEP;
    }
    this.pool.wakeHelper();
    return from;
  }

  private pieceOf(block: number, result: number, length: number): Piece {
    const start = block * PADDED;
    return {
      bytes: this.blocks.bytes.subarray(start, start + length),
      lines: this.blocks.linesIn(block, result),
    };
  }

  /** @param linesEnd After its last LF. */
  private enqueue(length: number, linesEnd: number): void {
    const block = this.added++ % BLOCK_COUNT;
    this.lengths[block] = length;
    this.loading.withoutOrder(block);
    this.pool.ask(block, linesEnd);
  }
}
