// Decides when a task works, and how much at a time.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Board } from './board';

const ROWS_PER_ROUND = 1024;
const IDLE_WAIT_MS = 10;

export interface Scheduler {
  /** Whether a turn that takes long ends early, so that other tasks' rows need not wait for it. */
  readonly cutsSlowTurns: boolean;
  /** Runs what a task does with other tasks. */
  join<T>(work: () => Promise<T>): Promise<T>;
  /** The most rows that a round takes from a source or from a channel. */
  rows(): number;
  /** Whether a channel's rows are to wait for a later round. */
  delays(): boolean;
  /** After a round that had work. */
  pass?(): Promise<void>;
  /** After one that had none. */
  wait(task: number, bell: number): Promise<void>;
}

/** For a task with a thread of its own. */
export function ownThread(board: Board): Scheduler {
  return {
    cutsSlowTurns: true,
    join: (work) => work(),
    rows: () => ROWS_PER_ROUND,
    delays: () => false,
    wait: (task, bell) => board.waitForBell(task, bell, IDLE_WAIT_MS),
  };
}

/** So many rounds in a row without work mean that no task has any. */
const IDLE_ROUNDS = 200;

/** For all tasks on one thread: one works at a time, and a seed decides which, and for how long. */
export class SeededScheduler implements Scheduler {
  /** The order would then depend on the machine. */
  readonly cutsSlowTurns = false;
  private members = 0;
  private readonly waiting: (() => void)[] = [];
  private idleRounds = 0;

  constructor(private state: number) {}

  async join<T>(work: () => Promise<T>): Promise<T> {
    this.members++;
    try {
      // The others join in the same turn of the event loop.
      await Promise.resolve();
      await this.yield();
      return await work();
    } finally {
      this.members--;
      this.wakeOne();
    }
  }

  rows(): number {
    return 2 ** Math.min(this.below(11), this.below(11));
  }

  delays(): boolean {
    return this.below(3) === 0;
  }

  pass(): Promise<void> {
    this.idleRounds = 0;
    return this.yield();
  }

  async wait(): Promise<void> {
    if (++this.idleRounds > IDLE_ROUNDS) await sleep(1);
    return this.yield();
  }

  private yield(): Promise<void> {
    return new Promise((resolve) => {
      this.waiting.push(resolve);
      this.wakeOne();
    });
  }

  private wakeOne(): void {
    const { waiting, members } = this;
    if (members > 0 && waiting.length === members) waiting.splice(this.below(members), 1)[0]();
  }

  /** A linear congruential generator, of which only the high bits are used. */
  private below(limit: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * limit);
  }
}
