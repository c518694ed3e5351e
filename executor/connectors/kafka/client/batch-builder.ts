import { BufferPool } from './buffer-pool';
import { crc32c } from './crc';
import { CODECS, compress, type WrittenCodec } from './codecs';
import { AT, type Header, MAGIC, RecordBatch, RecordCursor, TRANSACTIONAL } from './records';
import type { ProducerIdentity } from './requests';
import { putVarint, varintSize, WireWriter } from './wire';

export interface OutgoingRecord {
  readonly key: Buffer | null;
  readonly value: Buffer | null;
  readonly headers: readonly Header[];
  readonly timestamp: number;
}

function varBytesSize(bytes: Buffer | null): number {
  return bytes === null ? 1 : varintSize(bytes.length) + bytes.length;
}

function putVarBytes(target: Buffer, at: number, bytes: Buffer | null): number {
  if (bytes === null) return putVarint(target, at, -1);
  const start = putVarint(target, at, bytes.length);
  target.set(bytes, start);
  return start + bytes.length;
}

export interface BatchStamp extends ProducerIdentity {
  readonly sequence: number;
  readonly isTransactional: boolean;
}

/** Collects records behind room for the batch's header, so that a batch without compression is built in place. */
export class BatchBuilder {
  count = 0;
  private bytes: Buffer;
  private end: number = AT.records;
  private baseTimestamp = 0;
  private maxTimestamp = 0;

  /** @param expectedSize A guess at its final `size`. */
  constructor(
    private readonly pool = new BufferPool(),
    expectedSize = 0,
  ) {
    this.bytes = pool.take(AT.records + expectedSize);
  }

  /** Of its records. */
  get size(): number {
    return this.end - AT.records;
  }

  add({ key, value, headers, timestamp }: OutgoingRecord): void {
    if (this.count === 0) this.baseTimestamp = timestamp;
    if (timestamp > this.maxTimestamp) this.maxTimestamp = timestamp;
    const delay = timestamp - this.baseTimestamp;
    let size = 1 + varintSize(delay) + varintSize(this.count) + varBytesSize(key) + varBytesSize(value);
    size += varintSize(headers.length);
    for (const header of headers) {
      const nameSize = Buffer.byteLength(header[0]);
      size += varintSize(nameSize) + nameSize + varBytesSize(header[1]);
    }
    const needed = this.end + varintSize(size) + size;
    if (needed > this.bytes.length) this.grow(needed);
    const { bytes } = this;
    let at = putVarint(bytes, this.end, size);
    // A record has no attributes.
    bytes[at++] = 0;
    at = putVarint(bytes, at, delay);
    at = putVarint(bytes, at, this.count++);
    at = putVarBytes(bytes, at, key);
    at = putVarBytes(bytes, at, value);
    at = putVarint(bytes, at, headers.length);
    for (const header of headers) {
      at = putVarint(bytes, at, Buffer.byteLength(header[0]));
      at = putVarBytes(bytes, at + bytes.write(header[0], at), header[1]);
    }
    this.end = at;
  }

  /** The result is valid until the builder is next used. */
  async build(codec: WrittenCodec, stamp: BatchStamp): Promise<Buffer> {
    const plain = this.bytes.subarray(0, this.end);
    const batch =
      codec === 'none'
        ? plain
        : Buffer.concat([plain.subarray(0, AT.records), await compress(codec, plain.subarray(AT.records))]);
    const out = new WireWriter()
      .moveTo(batch)
      .int64(0)
      .int32(batch.length - AT.leaderEpoch);
    out.int32(-1).int8(MAGIC).int32(0);
    out.int16(CODECS.indexOf(codec) | (stamp.isTransactional ? TRANSACTIONAL : 0));
    out.int32(this.count - 1);
    out.int64(this.baseTimestamp).int64(this.maxTimestamp);
    out.int64(stamp.producerId).int16(stamp.epoch).int32(stamp.sequence).int32(this.count);
    batch.writeInt32BE(crc32c(batch, AT.attributes, batch.length), AT.crc);
    return batch;
  }

  /** Gives its memory back to the pool, once it will not be built again. */
  release(): void {
    this.pool.release(this.bytes);
  }

  private grow(size: number): void {
    const larger = this.pool.take(size);
    this.bytes.copy(larger, 0, 0, this.end);
    this.release();
    this.bytes = larger;
  }

  /** The same records, in two batches. */
  async halves(): Promise<BatchBuilder[]> {
    const bytes = await this.build('none', {
      producerId: -1,
      epoch: -1,
      sequence: -1,
      isTransactional: false,
    });
    const part = (start: number, end: number): Buffer | null =>
      end < start ? null : bytes.subarray(start, end);
    const halves = [new BatchBuilder(this.pool), new BatchBuilder(this.pool)];
    const cursor = new RecordCursor();
    for (cursor.enter(new RecordBatch(bytes, 0, bytes.length)); cursor.left > 0;) {
      cursor.next();
      halves[cursor.offset < this.count / 2 ? 0 : 1].add({
        key: part(cursor.keyStart, cursor.keyEnd),
        value: part(cursor.valueStart, cursor.valueEnd),
        headers: cursor.headers(),
        timestamp: cursor.timestamp,
      });
    }
    return halves;
  }
}
