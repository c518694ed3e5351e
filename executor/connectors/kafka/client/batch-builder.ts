import { crc32c } from './checksums';
import { CODECS, compress, type WrittenCodec } from './codecs';
import { AT, type Header, MAGIC, RecordBatch, RecordCursor, TRANSACTIONAL } from './records';
import type { ProducerIdentity } from './requests';
import { varintSize, WireWriter } from './wire';

export interface OutgoingRecord {
  readonly key: Buffer | null;
  readonly value: Buffer | null;
  readonly headers: readonly Header[];
  readonly timestamp: number;
}

function varBytesSize(bytes: Buffer | null): number {
  return bytes === null ? 1 : varintSize(bytes.length) + bytes.length;
}

export interface BatchStamp extends ProducerIdentity {
  readonly sequence: number;
  readonly isTransactional: boolean;
}

export class BatchBuilder {
  count = 0;
  private readonly out = new WireWriter();
  private baseTimestamp = 0;
  private maxTimestamp = 0;

  get size(): number {
    return this.out.length;
  }

  add({ key, value, headers, timestamp }: OutgoingRecord): void {
    if (this.count === 0) this.baseTimestamp = timestamp;
    this.maxTimestamp = Math.max(this.maxTimestamp, timestamp);
    const delay = timestamp - this.baseTimestamp;
    let size = 1 + varintSize(delay) + varintSize(this.count) + varBytesSize(key) + varBytesSize(value);
    for (const [name, bytes] of headers) size += varBytesSize(Buffer.from(name)) + varBytesSize(bytes);
    const { out } = this;
    out.varint(size + varintSize(headers.length)).int8(0);
    out.varint(delay).varint(this.count++).varBytes(key).varBytes(value).varint(headers.length);
    for (const [name, bytes] of headers) out.varBytes(Buffer.from(name)).varBytes(bytes);
  }

  async build(codec: WrittenCodec, stamp: BatchStamp): Promise<Buffer> {
    const records = await compress(codec, this.out.written);
    const out = new WireWriter().int64(0).int32(AT.records - AT.leaderEpoch + records.length);
    out.int32(-1).int8(MAGIC).int32(0);
    out.int16(CODECS.indexOf(codec) | (stamp.isTransactional ? TRANSACTIONAL : 0));
    out.int32(this.count - 1);
    out.int64(this.baseTimestamp).int64(this.maxTimestamp);
    out.int64(stamp.producerId).int16(stamp.epoch).int32(stamp.sequence);
    const batch = out.int32(this.count).raw(records).written;
    batch.writeInt32BE(crc32c(batch, AT.attributes, batch.length), AT.crc);
    return batch;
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
    const halves = [new BatchBuilder(), new BatchBuilder()];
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
