import type { Worker } from 'node:worker_threads';
import { PADDED } from './block';
import type { Blocks } from './scanner';

/** Less input is scanned sooner than a thread starts. */
export const HELPED_FROM = 1 << 22;

// The board, an array in shared memory: how many scans have been asked for, the blocks of the latest, and a task for each block.
const [ASKED, ORDER, ORDER_LENGTH] = [0, 1, 64];
const TASKS = ORDER + ORDER_LENGTH;
const [STATE, END, RESULT, WIDTH] = [0, 1, 2, 3];
const [DONE, WAITING, SCANNING] = [0, 1, 2];

/** The helper thread. If a scan fails, its result stays 0, and the decoder reads the whole block. */
function helperSource(scan: string): string {
  return `'use strict';
const { board, data } = require('node:worker_threads').workerData;
const scan = (${scan})(data);
for (let next = 0; ; next = (next + 1) | 0) {
  while (Atomics.load(board, ${ASKED}) === next) Atomics.wait(board, ${ASKED}, next);
  const block = board[${ORDER} + (next & ${ORDER_LENGTH - 1})], task = ${TASKS} + block * ${WIDTH};
  if (Atomics.compareExchange(board, task + ${STATE}, ${WAITING}, ${SCANNING}) !== ${WAITING}) continue;
  try {
    board[task + ${RESULT}] = scan(block, block * ${PADDED}, board[task + ${END}]);
  } finally {
    Atomics.store(board, task + ${STATE}, ${DONE});
    Atomics.notify(board, task + ${STATE});
  }
}`;
}

/**
 * Blocks that wait for their scan. Whichever thread gets to a block first scans it, so the job does not depend on the
 * helper: that may start late, or fall behind, or not start at all.
 */
export class ScanPool {
  private readonly board: Int32Array;
  private helper?: Worker;
  private starting?: Promise<void>;

  constructor(
    private readonly blocks: Pick<Blocks, 'scan' | 'forHelper'>,
    private readonly count: number,
  ) {
    this.board = new Int32Array(new SharedArrayBuffer(4 * (TASKS + count * WIDTH)));
  }

  /** It never fails, and does nothing if the helper has been started. */
  startHelper(): Promise<void> {
    return (this.starting ??= this.start());
  }

  /** Ask for nothing more before it is done: a helper that is ending may yet take a block, and never finish it. */
  async stopHelper(): Promise<void> {
    await this.starting;
    await this.helper?.terminate();
    this.helper = this.starting = undefined;
  }

  /** Waking a thread is slow, so it is done for several blocks at once. */
  wakeHelper(): void {
    Atomics.notify(this.board, ASKED);
  }

  /** @param length Of what is to be scanned, from the block's start. */
  ask(block: number, length: number): void {
    const { board } = this;
    const task = TASKS + block * WIDTH;
    board[task + END] = block * PADDED + length;
    board[task + RESULT] = 0;
    Atomics.store(board, task + STATE, WAITING);
    board[ORDER + (board[ASKED] & (ORDER_LENGTH - 1))] = block;
    Atomics.add(board, ASKED, 1);
  }

  resultOf(block: number): number {
    const { board, count } = this;
    const task = TASKS + block * WIDTH;
    // While the helper is at this block, there are others to scan.
    for (let i = 0; Atomics.load(board, task + STATE) !== DONE; i++) {
      if (i < count) this.scanIfWaiting((block + i) % count);
      else Atomics.wait(board, task + STATE, SCANNING);
    }
    return board[task + RESULT];
  }

  /** Afterwards, no thread touches the block. */
  cancel(block: number): void {
    const state = TASKS + block * WIDTH + STATE;
    while (Atomics.compareExchange(this.board, state, WAITING, DONE) === SCANNING) {
      Atomics.wait(this.board, state, SCANNING);
    }
  }

  private async start(): Promise<void> {
    const [{ availableParallelism }, { Worker }] = await Promise.all([
      import('node:os'),
      import('node:worker_threads'),
    ]);
    if (availableParallelism() < 2) return;
    const { source, data } = this.blocks.forHelper;
    try {
      const options = {
        eval: true,
        workerData: { board: this.board, data },
        execArgv: [],
        stdout: true,
        stderr: true,
      };
      this.helper = new Worker(helperSource(source), options).on('error', () => undefined);
      this.helper.unref();
    } catch {
      // Threads can be forbidden, as by Node's permission model.
    }
  }

  private scanIfWaiting(block: number): void {
    const { board } = this;
    const task = TASKS + block * WIDTH;
    if (Atomics.compareExchange(board, task + STATE, WAITING, SCANNING) !== WAITING) return;
    board[task + RESULT] = this.blocks.scan(block, block * PADDED, board[task + END]);
    Atomics.store(board, task + STATE, DONE);
  }
}
