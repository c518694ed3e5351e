import type { PreparedMessages, Preparer } from '../../formats';
import { NOTE_LENGTH, type RecordBatch, RecordCursor } from './client/records';

/** Records that follow one another in one buffer. */
interface Run {
  readonly bytes: Buffer;
  /** The scout's, on each record. */
  readonly notes: Int32Array;
  /** Where the note on the next record is. */
  next: number;
  readonly values: PreparedMessages;
}

/** About a turn of a partition. So much room is also kept free for the partition whose turn comes. */
const RUNS_AHEAD = 4;

/** Where a run's notes are gathered, before their number is known. */
let scratch: Int32Array | undefined;

/** Has the values of a partition's next records prepared, while other partitions and the operators have their turn. */
export class ReadAhead {
  private readonly runs: Run[] = [];
  /** It is at the last record of the last run, or with `isPending` at one that did not fit into that. */
  private readonly scout = new RecordCursor();
  private isPending = false;
  private batch?: RecordBatch;

  constructor(private readonly preparer: Preparer) {}

  /** Moves the cursor to its next record, and returns what has been prepared of that one's value. */
  next(cursor: RecordCursor, batch: RecordBatch): PreparedMessages | undefined {
    const { runs } = this;
    this.dropFinished();
    if (runs.length === 0 && this.preparer.room > 0) {
      Object.assign(this.scout, cursor);
      this.isPending = false;
      this.batch = batch;
      this.extend(0);
    }
    if (runs.length === 0 || runs[0].bytes !== cursor.bytes) {
      this.release();
      cursor.next();
      return undefined;
    }
    const run = runs[0];
    cursor.nextByNote(run.notes, run.next);
    run.next += NOTE_LENGTH;
    return run.values;
  }

  endTurn(): void {
    this.dropFinished();
    if (this.preparer.room < RUNS_AHEAD) this.release();
    else this.extend(RUNS_AHEAD);
  }

  release(): void {
    while (this.runs.length > 0) this.runs.pop()?.values.release();
    this.batch = undefined;
    this.isPending = false;
  }

  private dropFinished(): void {
    const { runs } = this;
    if (runs.length > 0 && runs[0].next === runs[0].notes.length) runs.shift()?.values.release();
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
    const notes = (scratch ??= new Int32Array(preparer.mostMessages * NOTE_LENGTH));
    let end = 0;
    const values = preparer.prepare(bytes, first, () => {
      const spans: number[] = [];
      do {
        const fits = scout.bytes === bytes && scout.valueEnd - first <= preparer.mostBytes;
        if (end > 0 && (!fits || end === notes.length)) break;
        if (fits && scout.valueEnd > scout.valueStart) spans.push(scout.valueStart, scout.valueEnd);
        scout.note(notes, end);
        end += NOTE_LENGTH;
      } while (this.moveScout());
      return spans;
    });
    return { bytes, notes: notes.slice(0, end), next: 0, values };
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
