import { setImmediate as yieldToEvents } from 'node:timers/promises';
import { StreamplanError } from '../../../schema';
import { Retries } from '../../retry';
import type { Cluster } from './client/cluster';
import { isRetriable, type KafkaError, OFFSET_OUT_OF_RANGE, readRefusal } from './client/errors';
import { hold } from './client/frames';
import { describePartition, fetch, partitionName } from './client/requests';
import type { PartitionReader } from './partition-reader';
import { Realignment, type RealignmentRules } from './realignment';

export interface FetchRules extends RealignmentRules {
  readonly onlyCommitted: boolean;
  /** Of one round over all partitions, and of one partition in it. */
  readonly maxBytes: number;
  readonly partitionBytes: number;
  /** Told of a topic that has been deleted. If it goes on being fetched, that is an error. */
  readonly onMissing: (topic: string) => void;
}

interface BrokerState {
  isBusy: boolean;
  askedAt: number;
  /** Set while it fails. */
  retries?: Retries;
}

const LONG_POLL_MS = 500;
/** How often quiet partitions are asked for while others of their broker have records waiting. */
const QUIET_POLL_MS = 50;
const FOREVER = { busy: Infinity, unreachable: Infinity };

/** Keeps one fetch in flight to each broker, for the partitions that have room. Only `pump` starts fetches. */
export class Fetcher {
  private readonly brokers = new Map<number, BrokerState>();
  private readonly fetching = new Set<PartitionReader>();
  private readonly realignment: Realignment;
  private failure?: Error;
  private wake?: () => void;

  constructor(
    private readonly cluster: Cluster,
    private readonly rules: FetchRules,
  ) {
    this.realignment = new Realignment(cluster, rules);
  }

  /** Starts the fetches that are due, and throws if an earlier one has failed for good. */
  pump(readers: readonly PartitionReader[]): void {
    if (this.failure) throw this.failure;
    const now = performance.now();
    for (const [leader, group] of this.cluster.byLeader(
      readers.filter((reader) => reader.fetchOffset < reader.stop),
    )) {
      const broker = this.brokers.get(leader) ?? { isBusy: false, askedAt: -Infinity };
      this.brokers.set(leader, broker);
      if (broker.isBusy) continue;
      const wanted = group.filter((reader) => this.isWanted(reader));
      // A broker that waits for the quiet partitions would keep the others waiting too.
      const mayWait = wanted.length === group.length;
      const isDue = mayWait || now - broker.askedAt >= QUIET_POLL_MS;
      if (!wanted.some((reader) => isDue || reader.fetchOffset < reader.end)) continue;
      Object.assign(broker, { isBusy: true, askedAt: now });
      for (const reader of wanted) this.fetching.add(reader);
      this.followAndFetch(leader, wanted, mayWait, readers.length)
        .then(
          () => void (broker.retries = undefined),
          (error: unknown) => this.recover(broker, wanted, error),
        )
        .catch((error: unknown) => {
          // A job that is being stopped can take its savepoint without this broker.
          if (!(error instanceof StreamplanError && error.code === 'aborted')) {
            this.failure ??= error as Error;
          }
        })
        .finally(() => {
          broker.isBusy = false;
          for (const reader of wanted) this.fetching.delete(reader);
          this.wake?.();
        });
    }
  }

  /** Takes in what has arrived. A job lets the event loop turn too seldom for a fetch to end before it is needed. */
  async receive(): Promise<void> {
    if (this.fetching.size > 0) await yieldToEvents();
  }

  /** Waits until a fetch ends, or the time is up. */
  async nextAnswer(ms: number): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((resolve) => (timer = setTimeout((this.wake = resolve), ms)));
    clearTimeout(timer);
  }

  private follows(reader: PartitionReader): boolean {
    return reader.follows(this.cluster.leaderOf(reader));
  }

  /** What an earlier leader has sent is read to its end before the next one is asked where to go on. */
  private isWanted(reader: PartitionReader): boolean {
    return reader.wantsFetch && !this.fetching.has(reader) && (!reader.hasRecords || this.follows(reader));
  }

  private async followAndFetch(
    leader: number,
    readers: readonly PartitionReader[],
    mayWait: boolean,
    among: number,
  ): Promise<void> {
    const unaligned = readers.filter((reader) => !this.follows(reader));
    const failure = unaligned.length > 0 ? await this.realignment.follow(leader, unaligned) : undefined;
    if (failure?.isRetriable === false) throw failure;
    const followers = readers.filter((reader) => reader.wantsFetch && this.follows(reader));
    if (followers.length > 0) await this.fetchFrom(leader, followers, mayWait && !failure, among);
    if (failure) throw failure;
  }

  private async fetchFrom(
    leader: number,
    readers: PartitionReader[],
    mayWait: boolean,
    among: number,
  ): Promise<void> {
    const { onlyCommitted, maxBytes, partitionBytes } = this.rules;
    const share = Math.min(partitionBytes, Math.ceil(maxBytes / among));
    // The first partition with records gets a batch of any size, and the last may get nothing.
    readers.sort((a, b) => Number(a.hasRecords) - Number(b.hasRecords) || a.timestamp - b.timestamp || 0);
    const partitions = readers.map((reader) => ({
      topic: reader.topic,
      partition: reader.partition,
      offset: reader.fetchOffset,
      currentEpoch: reader.leader?.epoch,
      maxBytes: Math.max(share, reader.neededBytes),
    }));
    const waitMs = mayWait ? Math.min(LONG_POLL_MS, this.cluster.settings.requestTimeoutMs >> 1) : 0;
    const request = fetch(partitions, { waitMs, maxBytes, onlyCommitted });
    const byName = new Map(readers.map((reader) => [reader.name, reader]));
    let failure: KafkaError | undefined;
    const answers = await this.cluster.askLeader(leader, readers[0], request, 'records');
    // One partition may be read to its end while this waits for another's offset.
    const releases = answers.map(({ records }) => hold(records));
    for (const answer of answers) {
      const reader = byName.get(partitionName(answer));
      if (answer.error === 0) reader?.accept(answer);
      else if (answer.error !== OFFSET_OUT_OF_RANGE) {
        failure = readRefusal(describePartition(answer), answer.error);
      } else if (reader && !reader.hasRecords) await this.realignment.enterRange(reader);
      if (failure?.isRetriable === false) break;
    }
    for (const release of releases) release();
    if (failure) throw failure;
  }

  private async recover(
    broker: BrokerState,
    readers: readonly PartitionReader[],
    error: unknown,
  ): Promise<void> {
    for (const reader of readers) reader.isLate = true;
    this.wake?.();
    await (broker.retries ??= new Retries(this.cluster.retryPolicy(FOREVER))).after(error);
    await this.cluster.refresh().catch((next: unknown) => {
      if (!isRetriable(next)) throw next;
    });
    for (const topic of new Set(readers.map((reader) => reader.topic))) {
      if (this.cluster.isMissing(topic)) this.rules.onMissing(topic);
    }
  }
}
