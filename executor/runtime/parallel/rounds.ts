// The loop of one of several tasks. In each round it reads a turn of a source, and takes what other tasks have sent.
import type { Task } from '../task';
import { runLive } from '../task/live-schedule';
import type { Pacing } from '../task/pacing';
import type { Board } from './board';
import type { Exchanges } from './exchanges';
import { deliver } from './inbox';
import type { Layout } from './layout';
import type { Scheduler } from './scheduler';

/** How long sources that had nothing are left alone. */
const IDLE_MS = 10;

/** Ends a schedule once the tasks are to stop reading. */
class Halted extends Error {}

/** Ends the work of a task once another has failed. */
export class Cancelled extends Error {}

export interface Surroundings {
  readonly index: number;
  readonly layout: Layout;
  readonly board: Board;
  readonly scheduler: Scheduler;
}

export class Rounds {
  /** Called after each round, so that a coordinator on this thread can call a halt. */
  oversee?: () => void;

  constructor(
    private readonly task: Task,
    private readonly exchanges: Exchanges,
    private readonly around: Surroundings,
  ) {}

  /** Until a halt is called, and all that was read before it has passed through all tasks. */
  run(rowsPerPause: number): Promise<void> {
    const { task, around } = this;
    const { board, scheduler } = around;
    const { clock, workload } = task.services;
    const pacing: Pacing = {
      pause: (isIdle) => this.pause(isIdle),
      yieldAndListen: () => (scheduler.cutsSlowTurns ? Promise.resolve(true) : task.loop.yieldAndListen()),
      drainOperators: () => task.loop.drainOperators(),
      workload,
      get rowsPerPause() {
        return Math.min(rowsPerPause, scheduler.rows());
      },
    };
    return this.timed(async () => {
      try {
        await runLive(task.chain.readers, clock, pacing);
        board.noteEndOfInput();
        for (;;) await this.pause(true);
      } catch (error) {
        if (!(error instanceof Halted)) throw error;
      }
      await this.alignStages(board.halt === 'finished' ? 'finish' : 'flush');
    });
  }

  /** All tasks must do it together. Afterwards, nothing is on its way between them. */
  align(): Promise<void> {
    return this.timed(() => this.alignStages('flush'));
  }

  private timed(work: () => Promise<void>): Promise<void> {
    const { stopwatch, workload } = this.task.services;
    workload.begin();
    return this.around.scheduler.join(() => stopwatch.wait(stopwatch.pool, work));
  }

  /** The clock stands still, since a timer could emit rows behind a barrier. */
  private async alignStages(step: 'flush' | 'finish'): Promise<void> {
    const { task, exchanges } = this;
    const { layout } = this.around;
    for (let stage = 0; stage <= layout.stages; stage++) {
      while (!exchanges.takeBarriers(stage)) await this.round(true);
      await task.loop.flush(
        step,
        task.chain.nodes.filter(({ vertex }) => layout.nodes.get(vertex.id)?.stage === stage),
      );
      exchanges.sendBarriers(stage + 1);
    }
    while (!exchanges.hasRoomAfter(0)) await this.round(true);
  }

  private async pause(isIdle: boolean): Promise<void> {
    const { task, exchanges } = this;
    const { board, index } = this.around;
    const { clock, stopwatch, miniBatchListeners } = task.services;
    const until = isIdle ? stopwatch.elapsedMs + IDLE_MS : 0;
    if (isIdle) for (const { operator } of task.chain.nodes) operator.onIdle?.();
    board.noteProgress(index, task.loop.rowsRead, task.snapshots.heldBytes);
    do {
      clock.advanceTo(Date.now());
      // A node of any task may be waiting for the end of a mini-batch.
      for (const listener of miniBatchListeners) listener();
      await this.round(isIdle);
      this.oversee?.();
      if (board.halt) throw new Halted();
    } while (!exchanges.hasRoomAfter(0) || stopwatch.elapsedMs < until);
  }

  /** @param isIdle Whether there is nothing to do but for other tasks' rows. */
  private async round(isIdle: boolean): Promise<void> {
    const { task, exchanges } = this;
    const { board, index, scheduler } = this.around;
    const { stopwatch, workload } = task.services;
    const bell = board.bellOf(index);
    if (board.halt === 'failed') throw new Cancelled();
    let hasWorked = false;
    await this.send();
    const wasBlocked = !exchanges.hasRoomAfter(0);
    for (const channel of exchanges.readers) {
      if (channel.hasBarrier || !exchanges.hasRoomAfter(channel.stage) || scheduler.delays()) continue;
      if (deliver(channel, scheduler, exchanges.entrances, task.services)) hasWorked = true;
      if (workload.isBurst) await this.send();
    }
    if (hasWorked) await this.send();
    if (workload.check()) await task.loop.yieldAndListen();
    if (!hasWorked && (isIdle || wasBlocked)) {
      await stopwatch.wait(wasBlocked ? stopwatch.backPressure : stopwatch.idle, () =>
        scheduler.wait(index, bell),
      );
    } else if (scheduler.pass) await stopwatch.wait(stopwatch.other, () => scheduler.pass?.());
  }

  private async send(): Promise<void> {
    await this.task.loop.drain();
    this.exchanges.flush();
    this.task.services.workload.notePause();
  }
}
