import type { PreparedMessages, Preparer } from '../../formats';
import { type RecordBatch, RecordCursor } from './client/records';

/** Records that follow one another in one buffer. */
interface Run {
  left: number;
  readonly values: PreparedMessages;
}

/** About a turn of a partition. So much room is also kept free for the partition whose turn comes. */
const RUNS_AHEAD = 4;

/** Has the values of a partition's next records prepared, while other partitions and the operators have their turn. */
export class ReadAhead {
  private readonly runs: Run[] = [];
  /** It is at the last record of the last run, or with `isPending` at one that did not fit into that. */
  private readonly scout = new RecordCursor();
  private isPending = false;
  private batch?: RecordBatch;

  constructor(private readonly preparer: Preparer) {}

  /** To be called for each record, before the cursor moves to it. */
  next(cursor: RecordCursor, batch: RecordBatch): PreparedMessages | undefined {
    const { runs } = this;
    if (runs.length > 0 && runs[0].left === 0) runs.shift()?.values?.release();
    if (runs.length === 0) {
      this.release();
      if (this.preparer.room === 0) return undefined;
      Object.assign(this.scout, cursor);
      this.batch = batch;
      this.extend(0);
      if (runs.length === 0) return undefined;
    }
    runs[0].left--;
    return runs[0].values;
  }

  endTurn(): void {
    if (this.runs[0]?.left === 0) this.runs.shift()?.values?.release();
    if (this.preparer.room < RUNS_AHEAD) this.release();
    else this.extend(RUNS_AHEAD);
  }

  release(): void {
    for (const run of this.runs.splice(0)) run.values?.release();
    this.batch = undefined;
    this.isPending = false;
  }

  private extend(spared: number): void {
    const { runs, preparer } = this;
    const before = runs.length;
    while (runs.length < RUNS_AHEAD && preparer.room > spared && (this.isPending || this.moveScout())) {
      runs.push(this.scoutRun());
    }
    if (runs.length > before) preparer.start();
  }

  /** From the record that the scout is at. A value that is absent, or too long, is passed over. */
  private scoutRun(): Run {
    const { scout, preparer } = this;
    const { bytes, valueStart: first } = scout;
    let left = 0;
    const values = preparer.prepare(bytes, first, () => {
      const spans: number[] = [];
      do {
        const fits = scout.bytes === bytes && scout.valueEnd - first <= preparer.mostBytes;
        if (left > 0 && (!fits || left === preparer.mostMessages)) break;
        if (fits && scout.valueEnd > scout.valueStart) spans.push(scout.valueStart, scout.valueEnd);
        left++;
      } while (this.moveScout());
      return spans;
    });
    return { left, values };
  }

  /** It stops at a batch that is compressed, and at damage, which the partition's own cursor reports in its turn. */
  private moveScout(): boolean {
    const { scout } = this;
    this.isPending = false;
    while (this.batch && scout.left <= 0) {
      const { following } = this.batch;
      if (!following || following.isCompressed) return false;
      scout.enter((this.batch = following));
    }
    if (!this.batch) return false;
    try {
      scout.next();
    } catch {
      this.batch = undefined;
      return false;
    }
    return (this.isPending = true);
  }
}
