import { setTimeout as sleep } from 'node:timers/promises';
import type { RetryLimits } from './retry-policy';
import { BufferPool } from './buffer-pool';
import type { Cluster } from './cluster';
import type { WrittenCodec } from './codecs';
import {
  check,
  DUPLICATE_SEQUENCE,
  isRetriable,
  KafkaError,
  MESSAGE_TOO_LARGE,
  OUT_OF_ORDER_SEQUENCE,
  refusal,
  UNKNOWN_PRODUCER,
} from './errors';
import { BatchBuilder, type OutgoingRecord } from './batch-builder';
import {
  type AtOffset,
  describePartition,
  initProducerId,
  type Outcome,
  partitionName,
  produce,
  type ProducerIdentity,
  type TopicPartition,
} from './requests';
import type { Transaction } from './transaction';

export interface ProducerSettings {
  readonly acks: number;
  readonly isIdempotent: boolean;
  readonly codec: WrittenCodec;
  /** The most that one request holds. Only a record that fills it alone has the request's header on top. */
  readonly requestBytes: number;
  /** The most for a record that travels alone. */
  readonly recordBytes: number;
  readonly retryLimits: RetryLimits;
}

interface Queue extends TopicPartition {
  readonly batches: BatchBuilder[];
  /** The batch that takes more records. One that has been sent never does, even if it must be sent again. */
  open?: BatchBuilder;
  /** The producer id and epoch of the batches so far, and the next sequence number. */
  identity?: ProducerIdentity;
  sequence: number;
  /** The offset after the last record that has been acknowledged. */
  end?: number;
}

interface BuiltBatch extends TopicPartition {
  readonly queue: Queue;
  readonly records: Buffer;
}

const ANONYMOUS: ProducerIdentity = { producerId: -1, epoch: -1 };
const STOP_WAIT_MS = 2000;
/** With its header and the framing of its last record, a batch fits 256 KB, and four fit a request of the usual size. */
const BATCH_BYTES = 255 * 1024;
const ROUND_BYTES = 8 * 1024 * 1024;
/** What a request takes beside its batches and its names, and what a batch adds beside its topic's name. */
const [REQUEST_OVERHEAD, BATCH_OVERHEAD] = [26, 14];

function sizeInRequest({ topic, records }: BuiltBatch): number {
  return BATCH_OVERHEAD + topic.length + records.length;
}

/** Shares batches out among requests that have so much room each. */
function pack(batches: readonly BuiltBatch[], room: number): BuiltBatch[][] {
  const requests: BuiltBatch[][] = [];
  let left = 0;
  for (const batch of batches) {
    if (sizeInRequest(batch) > left) {
      requests.push([]);
      left = room;
    }
    requests[requests.length - 1].push(batch);
    left -= sizeInRequest(batch);
  }
  return requests;
}

/** Waits for all, even if one fails. A permanent failure is thrown in preference to a retriable one. */
async function finishAll(actions: readonly Promise<void>[]): Promise<void> {
  const failures = (await Promise.allSettled(actions)).flatMap((outcome) =>
    outcome.status === 'rejected' ? (outcome.reason as Error) : [],
  );
  if (failures.length > 0) throw failures.find((failure) => !isRetriable(failure)) ?? failures[0];
}

/**
 * Sends records in the background, in rounds of one batch for each partition. With no second batch under way,
 * a retry cannot change the order; and by its sequence number, a broker drops a batch that it has already.
 */
export class Producer {
  /** The bytes that no broker has acknowledged. */
  buffered = 0;
  /** Gives the open transaction. Absent if records are written outside of any. */
  transaction?: () => Promise<Transaction>;

  private readonly queues = new Map<string, Queue[]>();
  /** The queues that have batches, the longest waiting first. */
  private readonly waiting = new Set<Queue>();
  private readonly pool = new BufferPool();
  private batchBytes: number;
  private identity?: ProducerIdentity;
  private round?: Promise<void>;
  private failure?: Error;

  constructor(
    private readonly cluster: Cluster,
    private readonly settings: ProducerSettings,
  ) {
    this.batchBytes = Math.min(BATCH_BYTES, settings.requestBytes / 2);
  }

  /** Only buffers. */
  add(topic: string, partition: number, record: OutgoingRecord): void {
    let queues = this.queues.get(topic);
    if (!queues) this.queues.set(topic, (queues = []));
    const queue = (queues[partition] ??= { topic, partition, batches: [], sequence: 0 });
    if (!queue.open || queue.open.size + (record.value?.length ?? 0) > this.batchBytes) {
      // After a full batch, another is likely.
      queue.batches.push((queue.open = new BatchBuilder(this.pool, queue.open?.size)));
      this.waiting.add(queue);
    }
    const before = queue.open.size;
    queue.open.add(record);
    this.buffered += queue.open.size - before;
  }

  /** Starts to send, and waits until at most so many bytes are left. */
  async sendDownTo(bytes: number): Promise<void> {
    this.keepSending();
    while (this.buffered > bytes && !this.failure) await this.round;
    if (this.failure) throw this.failure;
  }

  /** Gives the buffered records a short time to be sent, and then stops. */
  async stop(): Promise<void> {
    const sent = this.sendDownTo(0).catch(() => undefined);
    await Promise.race([sent, sleep(STOP_WAIT_MS, undefined, { ref: false })]);
    this.failure ??= new Error('The producer has been stopped.');
  }

  private keepSending(): void {
    if (this.round || this.failure || this.waiting.size === 0) return;
    this.round = this.cluster
      .retry(this.settings.retryLimits, () => this.sendRound())
      .catch((error: unknown) => void (this.failure = error as Error))
      .then(() => {
        this.round = undefined;
        this.keepSending();
      });
  }

  private async newIdentity(): Promise<ProducerIdentity> {
    if (!this.settings.isIdempotent) return ANONYMOUS;
    const answer = await this.cluster.askAny(initProducerId(null, 0));
    check('get an id for the producer', answer.error);
    return answer;
  }

  private async sendRound(): Promise<void> {
    if (this.failure) throw this.failure;
    const transaction = await this.transaction?.();
    const identity = transaction?.identity ?? (this.identity ??= await this.newIdentity());
    const queues: Queue[] = [];
    let room = ROUND_BYTES;
    for (const queue of this.waiting) {
      if (room <= 0) break;
      room -= queue.batches[0].size;
      queues.push(queue);
      if (queue.open === queue.batches[0]) queue.open = undefined;
      if (!queue.identity || (transaction && queue.identity !== identity)) {
        Object.assign(queue, { identity, sequence: 0 });
      }
    }
    await transaction?.include(queues);
    const sent = [...this.cluster.byLeader(queues)].map(([leader, group]) =>
      this.send(leader, group, transaction),
    );
    // No new round may start while a request of this one is under way.
    await finishAll(sent);
  }

  /** What a request takes beside its batches. */
  private overheadOf(transaction?: Transaction): number {
    return REQUEST_OVERHEAD + Buffer.byteLength(this.cluster.settings.clientId + (transaction?.id ?? ''));
  }

  private async send(leader: number, queues: readonly Queue[], transaction?: Transaction): Promise<void> {
    const room = this.settings.requestBytes - this.overheadOf(transaction);
    const batches: BuiltBatch[] = [];
    for (const queue of queues) batches.push(await this.buildFirst(queue, room, !!transaction));
    await finishAll(pack(batches, room).map((some) => this.sendRequest(leader, some, transaction)));
  }

  /** The first batch of a queue, which is split until it fits. */
  private async buildFirst(queue: Queue, room: number, isTransactional: boolean): Promise<BuiltBatch> {
    const { codec, recordBytes } = this.settings;
    const { topic, partition, identity = ANONYMOUS } = queue;
    const stamp = { ...identity, sequence: identity === ANONYMOUS ? -1 : queue.sequence, isTransactional };
    for (;;) {
      const [first] = queue.batches;
      const built = { topic, partition, queue, records: await first.build(codec, stamp) };
      if (first.count === 1 ? built.records.length <= recordBytes : sizeInRequest(built) <= room) {
        return built;
      }
      if (first.count === 1) {
        throw new KafkaError(
          `Cannot write to ${describePartition(queue)}: a record takes ${built.records.length} bytes, and a request may have ${recordBytes}.`,
          false,
          "Raise 'properties.max.request.size'.",
        );
      }
      await this.splitFirst(queue);
    }
  }

  private async splitFirst(queue: Queue): Promise<void> {
    const [batch] = queue.batches;
    const halves = await batch.halves();
    queue.batches.splice(0, 1, ...halves);
    this.buffered += halves[0].size + halves[1].size - batch.size;
    this.batchBytes = Math.min(this.batchBytes, Math.max(1024, batch.size / 2));
  }

  private async sendRequest(
    leader: number,
    batches: readonly BuiltBatch[],
    transaction?: Transaction,
  ): Promise<void> {
    const { acks } = this.settings;
    const timeoutMs = this.cluster.settings.requestTimeoutMs;
    const request = produce(batches, { acks, timeoutMs, transactionalId: transaction?.id });
    const size = batches.reduce((sum, batch) => sum + sizeInRequest(batch), this.overheadOf(transaction));
    const buffer = this.pool.take(size);
    const write: typeof request.write = (out, version) => request.write(out.moveTo(buffer), version);
    const outcomes = await this.cluster.askLeader(leader, batches[0], { ...request, write }, 'records');
    // Only an answer shows that the socket has finished with it.
    this.pool.release(buffer);
    const byName = new Map(batches.map(({ queue }) => [partitionName(queue), queue]));
    let failure: KafkaError | undefined;
    for (const outcome of outcomes) {
      const queue = byName.get(partitionName(outcome));
      const error = queue && (await this.settle(queue, outcome, transaction));
      if (error && failure?.isRetriable !== false) failure = error;
    }
    if (failure) throw failure;
  }

  /** An offset that is given out twice shows that the partition has lost records. */
  private noteOffset(queue: Queue, offset: number, records: number): void {
    if (offset < 0) return;
    if (offset < (queue.end ?? 0)) {
      this.cluster.settings.onWarning({
        message: `The leader of ${describePartition(queue)} has lost records that were acknowledged: it went on at offset ${offset}, not ${queue.end}. They are not written again.`,
      });
    }
    queue.end = offset + records;
  }

  private async settle(
    queue: Queue,
    outcome: Outcome<AtOffset>,
    transaction?: Transaction,
  ): Promise<KafkaError | undefined> {
    const { error } = outcome;
    const [batch] = queue.batches;
    if (error === 0 || error === DUPLICATE_SEQUENCE) {
      transaction?.noteWritten(outcome);
      this.noteOffset(queue, outcome.offset, batch.count);
      queue.batches.shift();
      queue.sequence = (queue.sequence + batch.count) % 2 ** 31;
      this.buffered -= batch.size;
      batch.release();
      this.waiting.delete(queue);
      if (queue.batches.length > 0) this.waiting.add(queue);
    } else if (error === MESSAGE_TOO_LARGE && batch.count > 1) {
      await this.splitFirst(queue);
    } else if (
      !transaction &&
      queue.sequence > 0 &&
      (error === UNKNOWN_PRODUCER || error === OUT_OF_ORDER_SEQUENCE)
    ) {
      // A broker forgets a producer whose records have all expired.
      queue.identity = this.identity = undefined;
    } else return refusal(`write to ${describePartition(queue)}`, error);
    return undefined;
  }
}
