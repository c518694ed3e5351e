import { type Batch, kindAt, type Source } from '../../contracts/connector';
import type { Emit } from '../../values/value';
import { leadsToLatestVersions, pushedWatermarkOf } from '../job-graph';
import type { NodeInstance } from '../node';
import type { NodeTime } from '../node/node-time';
import type { TaskServices } from '../node/task-services';
import type { SourceReport } from '../report';
import type { SavedSource } from '../task-gateway';
import type { Workload } from '../workload';
import { SourceWatermarks } from './source-watermarks';

const NO_ROWS: Batch = { rows: [] };
/** Rows are pushed in slices, between which time and memory are checked. A slice grows only after a quick one. */
const [FIRST_SLICE_ROWS, MOST_SLICE_ROWS, QUICK_SLICE_MS] = [4, 256, 1];

/** A source, its node, and the rows that have been read but not yet pushed. */
export class SourceReader {
  batch = NO_ROWS;
  /** The next row of the batch. */
  position = 0;
  isEnded = false;
  /** Whether its turn was cut short for a checkpoint or for the sinks, so that it goes next. */
  isMidTurn = false;
  clockStepsBack = 0;
  /** Whether other inputs look rows up in it, with nothing but the order of reading to say which they find. */
  readonly isLookedUp: boolean;
  readonly emit: Emit;

  private readonly watermarks?: SourceWatermarks;
  private batches?: AsyncIterator<Batch>;
  private rowsOfEarlierRuns = 0;
  private rowsToSkip = 0;
  private lastRowAt = Date.now();
  private lagMs?: number;
  private isOpen = false;
  private hadNoSplit = false;

  /** @param assigners The nodes that turn its rows into watermarks. */
  constructor(
    readonly node: NodeInstance,
    readonly source: Source,
    private readonly assigners: readonly NodeTime[],
    private readonly services: Pick<TaskServices, 'stopwatch' | 'workload'>,
  ) {
    const pushed = pushedWatermarkOf(node.vertex);
    this.watermarks = pushed && new SourceWatermarks(pushed, node, () => this.hasRow);
    this.emit = this.watermarks?.emit ?? node.output.emit;
    this.isLookedUp = leadsToLatestVersions(node.vertex);
    node.attach({ inputs: [], onIdle: () => this.watermarks?.send() });
  }

  get hasRow(): boolean {
    return this.position < this.batch.rows.length;
  }

  /** Over all runs. */
  get rowsPushed(): number {
    return this.rowsOfEarlierRuns + this.node.output.rows;
  }

  /** How far its rows have moved event time. Without a watermark, nowhere. */
  get eventTime(): number {
    return this.assigners.length === 0
      ? -Infinity
      : Math.min(...this.assigners.map((assigner) => assigner.outputWatermark));
  }

  setBacklog(hasBacklog: boolean): void {
    for (const assigner of this.assigners) assigner.hasBacklog = hasBacklog;
  }

  /** A source that had ended stays so. */
  async open(saved?: SavedSource): Promise<void> {
    this.rowsOfEarlierRuns = this.node.share.index === 0 ? (saved?.rows ?? 0) : 0;
    this.rowsToSkip = this.source.position ? 0 : this.rowsOfEarlierRuns;
    this.isMidTurn = saved?.isMidTurn ?? false;
    this.isEnded = saved?.isEnded ?? false;
    if (this.isEnded) return;
    await this.source.open?.(saved?.position);
    this.isOpen = true;
    this.watermarks?.follow(this.source.splits?.());
  }

  save(): SavedSource {
    const { rowsPushed: rows, isEnded, isMidTurn } = this;
    // A source that tells others how far it is, as Kafka's does its group, must learn of its end too.
    // And other tasks may go on with the splits that are left.
    const isAsked =
      !isEnded || (this.isOpen && (this.source.onCheckpoint !== undefined || this.node.share.count > 1));
    const position = isAsked ? this.source.position?.(this.batch.rows.length - this.position) : undefined;
    return { rows, isEnded, isMidTurn, position };
  }

  /** Before any task reads: one without a split must not hold back the watermark for the others' first rows. */
  async stepAside(): Promise<void> {
    if (this.isEnded || this.node.share.count === 1 || !this.source.hasNoSplit?.()) return;
    if (this.source.isEndless) this.followSplits();
    else await this.fill();
  }

  /** Reads the next batch, which is empty if the source has nothing for now. At its end, event time ends too. */
  async fill(): Promise<void> {
    const { node, source } = this;
    const [{ stopwatch }, { times }] = [this.services, node];
    const [before, busyMs] = [stopwatch.switchTo(times.busy), times.busy.ms];
    do {
      const next = await (this.batches ??= source.batches()[Symbol.asyncIterator]()).next();
      this.isEnded = next.done === true;
      this.batch = next.done ? NO_ROWS : next.value;
      this.position = Math.min(this.rowsToSkip, this.batch.rows.length);
      this.rowsToSkip -= this.position;
    } while (this.position > 0 && !this.hasRow);
    stopwatch.switchTo(before);
    if (this.isEnded) {
      node.time.emitWatermark(Infinity);
      return node.time.setIdle(false);
    }
    if (this.node.share.count > 1 && source.isEndless) this.followSplits();
    this.watermarks?.follow(source.splits?.(), this.hasRow ? this.batch : undefined);
    if (this.hasRow) {
      this.lastRowAt = Date.now();
      if (this.batch.time !== undefined) this.lagMs = Math.max(0, this.lastRowAt - this.batch.time);
    } else {
      stopwatch.idle.ms += times.busy.ms - busyMs;
      times.busy.ms = busyMs;
    }
  }

  /** Before the next row of a batch that mixes splits, as only those of a replay do. */
  enterSplit(): void {
    const { splits } = this.batch;
    if (splits) this.watermarks?.turnTo(splits[this.position]);
  }

  /** Pushes rows of the batch through the graph, and returns how many: fewer, if they make a burst or take long. */
  push(most: number): number {
    const { stopwatch, workload } = this.services;
    const start = this.position;
    const end = Math.min(this.batch.rows.length, start + most);
    if (end === start) return 0;
    const sampleRows = stopwatch.beginSample(this);
    let rows = FIRST_SLICE_ROWS;
    let nowMs = stopwatch.elapsedMs;
    do {
      const sampleLeft = start + sampleRows - this.position;
      const startMs = nowMs;
      stopwatch.isSampling = sampleLeft > 0;
      this.pushUpTo(
        Math.min(end, this.position + (sampleLeft > 0 ? Math.min(rows, sampleLeft) : rows)),
        workload,
      );
      nowMs = stopwatch.elapsedMs;
      if (nowMs - startMs < QUICK_SLICE_MS) rows = Math.min(MOST_SLICE_ROWS, rows * 4);
    } while (this.position < end && !workload.isBurst && !workload.check(nowMs));
    stopwatch.isSampling = false;
    return this.position - start;
  }

  report(): SourceReport {
    const { source, isEnded, lagMs } = this;
    const { done = 0, total = 0 } = (this.isOpen && source.progress?.()) || {};
    return {
      isEndless: source.isEndless ?? false,
      isEnded,
      progress: isEnded ? 1 : total > 0 ? Math.min(1, done / total) : undefined,
      lagMs,
      silentMs: Date.now() - this.lastRowAt,
      clockStepsBack: this.node.time.isReplay ? this.clockStepsBack : undefined,
      splits: this.watermarks?.report(),
    };
  }

  async close(): Promise<void> {
    try {
      await this.batches?.return?.();
    } finally {
      await this.source.close?.();
    }
  }

  private followSplits(): void {
    const hasNoSplit = this.source.hasNoSplit?.() ?? false;
    if (hasNoSplit !== this.hadNoSplit) this.node.time.setIdle((this.hadNoSplit = hasNoSplit));
  }

  private pushUpTo(end: number, workload: Workload): void {
    const { batch, emit } = this;
    let i = this.position;
    do emit(kindAt(batch, i), batch.rows[i]);
    while (++i < end && !workload.isBurst);
    this.position = i;
  }
}
