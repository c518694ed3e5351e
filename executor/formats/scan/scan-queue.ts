import { LF } from '../../values/ascii';
import { BLOCK_BYTES, BLOCK_COUNT, copyBytes, PADDED } from './block';
import { ScanPool } from './scan-pool';
import type { Blocks, ScannedLines } from './scanner';


export interface Piece {
  readonly bytes: Buffer;
  readonly lines?: ScannedLines;
}

/** Pieces of a file, in their order, while they are scanned. */
export class ScanQueue {
  readonly pool: ScanPool;
  private readonly lengths: number[] = [];
  private added = 0;
  private taken = 0;
  /** The start of a line, which waits in the next block for its end. */
  private held = 0;

  constructor(private readonly blocks: Blocks) {
    this.pool = new ScanPool(blocks, BLOCK_COUNT);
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
    const start = block * PADDED;
    return {
      bytes: this.blocks.bytes.subarray(start, start + this.lengths[block]),
      lines: this.blocks.linesIn(block, this.pool.resultOf(block)),
    };
  }

  /** @param linesEnd After its last LF. */
  private enqueue(length: number, linesEnd: number): void {
    const block = this.added++ % BLOCK_COUNT;
    this.lengths[block] = length;
    this.pool.ask(block, linesEnd);
  }
}
