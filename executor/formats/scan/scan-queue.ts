import type { Worker } from 'node:worker_threads';
import { BLOCK_BYTES, BLOCK_COUNT, copyBytes, PADDED } from './block';
import type { Blocks, ScannedLines } from './scanner';

const LF = 0x0a;

// The board, an array in shared memory: how many blocks have been queued, and then a task for each block.
const QUEUED = 0;
const [STATE, END, RESULT, WIDTH] = [1, 2, 3, 3];
const [DONE, WAITING, SCANNING] = [0, 1, 2];

/** The helper thread. If a scan fails, its block has no scanned lines, and the decoder reads them all. */
function helperSource(scan: string): string {
  return `'use strict';
const { board, data } = require('node:worker_threads').workerData;
const scan = (${scan})(data);
for (let next = 0; ; next = (next + 1) | 0) {
  while (Atomics.load(board, ${QUEUED}) === next) Atomics.wait(board, ${QUEUED}, next);
  const index = next & ${BLOCK_COUNT - 1}, task = index * ${WIDTH};
  if (Atomics.compareExchange(board, task + ${STATE}, ${WAITING}, ${SCANNING}) !== ${WAITING}) continue;
  try {
    board[task + ${RESULT}] = scan(index, index * ${PADDED}, board[task + ${END}]);
  } finally {
    Atomics.store(board, task + ${STATE}, ${DONE});
    Atomics.notify(board, task + ${STATE});
  }
}`;
}

export interface Piece {
  readonly bytes: Buffer;
  readonly lines?: ScannedLines;
}

/**
 * Pieces of a file, waiting for their scan. Whichever thread gets to a piece first scans it, so the job does not
 * depend on the helper: that may start late, or fall behind, or not start at all.
 */
export class ScanQueue {
  private readonly board = new Int32Array(new SharedArrayBuffer(4 * (1 + BLOCK_COUNT * WIDTH)));
  private readonly lengths: number[] = [];
  private added = 0;
  private taken = 0;
  /** The start of a line, which waits in the next block for its end. */
  private held = 0;
  private helper?: Worker;

  constructor(private readonly blocks: Blocks) {}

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

  async startHelper(): Promise<void> {
    const [{ availableParallelism }, { Worker }] = await Promise.all([
      import('node:os'),
      import('node:worker_threads'),
    ]);
    if (availableParallelism() < 2) return;
    const { board } = this;
    const { source, data } = this.blocks.forHelper;
    try {
      const options = { eval: true, workerData: { board, data }, execArgv: [], stdout: true, stderr: true };
      this.helper = new Worker(helperSource(source), options).on('error', () => undefined);
      this.helper.unref();
    } catch {
      // Threads can be forbidden, as by Node's permission model.
    }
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

  /** Waking a thread is slow, so it is done for several pieces at once. */
  wakeHelper(): void {
    if (this.size >= BLOCK_COUNT / 2) Atomics.notify(this.board, QUEUED);
  }

  /** The oldest piece. It is good until the next call of either method. */
  take(): Piece {
    const { board } = this;
    const index = this.taken % BLOCK_COUNT;
    const state = index * WIDTH + STATE;
    // While the helper is at this piece, there are later ones to scan.
    for (let next = this.taken; Atomics.load(board, state) !== DONE; next++) {
      if (next < this.added) this.scanIfWaiting(next % BLOCK_COUNT);
      else Atomics.wait(board, state, SCANNING);
    }
    this.taken++;
    const start = index * PADDED;
    return {
      bytes: this.blocks.bytes.subarray(start, start + this.lengths[index]),
      lines: this.blocks.linesIn(index, board[index * WIDTH + RESULT]),
    };
  }

  /** Add nothing before it is done: a helper that is ending may yet take a piece, and never finish it. */
  async stopHelper(): Promise<void> {
    await this.helper?.terminate();
    this.helper = undefined;
  }

  /** @param linesEnd After its last LF. */
  private enqueue(length: number, linesEnd: number): void {
    const { board } = this;
    const index = this.added++ % BLOCK_COUNT;
    const task = index * WIDTH;
    this.lengths[index] = length;
    board[task + END] = index * PADDED + linesEnd;
    board[task + RESULT] = 0;
    Atomics.store(board, task + STATE, WAITING);
    Atomics.add(board, QUEUED, 1);
  }

  private scanIfWaiting(index: number): void {
    const { board } = this;
    const task = index * WIDTH;
    if (Atomics.compareExchange(board, task + STATE, WAITING, SCANNING) !== WAITING) return;
    board[task + RESULT] = this.blocks.scan(index, index * PADDED, board[task + END]);
    Atomics.store(board, task + STATE, DONE);
  }
}
