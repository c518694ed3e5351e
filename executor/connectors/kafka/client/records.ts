// Record batches, as Kafka has stored them since 0.11. They are read in place, with no object for a record.
import { StreamplanError } from '../../../../schema';
import { crc32c } from './crc';
import { CODECS, decompress } from './codecs';
import { readLong } from './wire';

/** Where each field of a batch's header is. */
export const AT = {
  length: 8,
  leaderEpoch: 12,
  magic: 16,
  crc: 17,
  attributes: 21,
  lastOffsetDelta: 23,
  baseTimestamp: 27,
  maxTimestamp: 35,
  producerId: 43,
  count: 57,
  records: 61,
} as const;
export const MAGIC = 2;
export const TRANSACTIONAL = 16;
const [CODEC_BITS, APPEND_TIME, CONTROL] = [7, 8, 32];

export type Header = readonly [name: string, value: Buffer | null];

/** The size of the batch that starts there, if enough of it is there to tell. */
export function batchSize(bytes: Buffer, start: number): number | undefined {
  if (start + AT.leaderEpoch > bytes.length) return undefined;
  return AT.leaderEpoch + bytes.readUInt32BE(start + AT.length);
}

function damaged(what: string): StreamplanError {
  return new StreamplanError('data', `The batch of records is damaged: ${what}.`);
}

/** A whole batch inside a broker's answer. */
export class RecordBatch {
  readonly baseOffset: number;
  readonly nextOffset: number;
  readonly attributes: number;
  /** The next batch of its partition that is to be read, once that has been fetched. */
  following?: RecordBatch;

  constructor(
    readonly bytes: Buffer,
    readonly start: number,
    readonly end: number,
  ) {
    if (bytes[start + AT.magic] < MAGIC) {
      throw new StreamplanError(
        'unsupported',
        'Records in the formats from before Kafka 0.11 are not supported.',
      );
    }
    if (bytes[start + AT.magic] > MAGIC || end - start < AT.records) throw damaged('its header is not valid');
    this.baseOffset = readLong(bytes, start);
    this.nextOffset = this.baseOffset + bytes.readInt32BE(start + AT.lastOffsetDelta) + 1;
    this.attributes = bytes.readInt16BE(start + AT.attributes);
  }

  /** Whether it marks the end of a transaction, and holds no data. */
  get isControl(): boolean {
    return (this.attributes & CONTROL) !== 0;
  }

  /** Of the leader that took it, or -1. */
  get leaderEpoch(): number {
    return this.bytes.readInt32BE(this.start + AT.leaderEpoch);
  }

  get isCompressed(): boolean {
    return (this.attributes & CODEC_BITS) !== 0;
  }

  /** The producer whose transaction it belongs to, if any. */
  get transaction(): number | undefined {
    return this.attributes & TRANSACTIONAL ? readLong(this.bytes, this.start + AT.producerId) : undefined;
  }

  checkCrc(): void {
    const { bytes, start, end } = this;
    if (crc32c(bytes, start + AT.attributes, end) !== bytes.readInt32BE(start + AT.crc)) {
      throw damaged('its checksum is wrong');
    }
  }

  async decompress(): Promise<Buffer> {
    const codec = CODECS.at(this.attributes & CODEC_BITS);
    if (!codec) throw damaged('its compression is unknown');
    return decompress(codec, this.bytes.subarray(this.start + AT.records, this.end)).catch(
      (error: unknown) => {
        throw damaged(`${codec} says "${(error as Error).message.split('\n')[0]}"`);
      },
    );
  }
}

export const NOTE_LENGTH = 8;

/** A cursor over the records of a batch. A key or a value is null if it ends before it starts. */
export class RecordCursor {
  bytes: Buffer = Buffer.alloc(0);
  /** The records that `next` has not reached. */
  left = 0;
  offset = 0;
  timestamp = 0;
  keyStart = 0;
  keyEnd = 0;
  valueStart = 0;
  valueEnd = 0;
  leaderEpoch = -1;
  isAppendTime = false;

  private position = 0;
  private recordStart = 0;
  private recordEnd = 0;
  private end = 0;
  private delay = 0;
  private offsetDelta = 0;
  private baseOffset = 0;
  private baseTimestamp = 0;

  /** @param decompressed Its records, if it is compressed. */
  enter({ bytes, start, end, baseOffset, attributes }: RecordBatch, decompressed?: Buffer): void {
    this.bytes = decompressed ?? bytes;
    this.recordEnd = decompressed ? 0 : start + AT.records;
    this.end = decompressed?.length ?? end;
    this.left = bytes.readInt32BE(start + AT.count);
    this.baseOffset = baseOffset;
    this.leaderEpoch = bytes.readInt32BE(start + AT.leaderEpoch);
    this.isAppendTime = (attributes & APPEND_TIME) !== 0;
    this.baseTimestamp = readLong(bytes, start + (this.isAppendTime ? AT.maxTimestamp : AT.baseTimestamp));
  }

  next(): void {
    this.left--;
    this.position = this.recordStart = this.recordEnd;
    const length = this.varint();
    this.recordEnd = this.position++ + length;
    this.place(this.varint(), this.varint());
    const keyLength = this.varint();
    this.keyStart = this.position;
    this.keyEnd = this.position + keyLength;
    if (keyLength > 0) this.position = this.keyEnd;
    const valueLength = this.varint();
    this.valueStart = this.position;
    this.valueEnd = this.position + valueLength;
    if (this.recordEnd > this.end || Math.max(this.valueStart, this.valueEnd) >= this.recordEnd) {
      throw damaged('a record goes beyond its end');
    }
  }

  /** Writes down where the record's parts are, in `NOTE_LENGTH` numbers. */
  note(notes: Int32Array, at: number): void {
    // A note that cannot hold its record is of no position, and is never used.
    notes[at] =
      (this.delay | 0) === this.delay && (this.offsetDelta | 0) === this.offsetDelta ? this.recordStart : -1;
    notes[at + 1] = this.recordEnd;
    notes[at + 2] = this.delay;
    notes[at + 3] = this.offsetDelta;
    notes[at + 4] = this.keyStart;
    notes[at + 5] = this.keyEnd;
    notes[at + 6] = this.valueStart;
    notes[at + 7] = this.valueEnd;
  }

  /** As `next`, by another cursor's note on the same bytes. Those have mostly left the processor's cache by now. */
  nextByNote(notes: Int32Array, at: number): void {
    if (notes[at] !== this.recordEnd) return this.next();
    this.left--;
    this.recordStart = notes[at];
    this.recordEnd = notes[at + 1];
    this.place(notes[at + 2], notes[at + 3]);
    this.keyStart = notes[at + 4];
    this.keyEnd = notes[at + 5];
    this.valueStart = notes[at + 6];
    this.valueEnd = notes[at + 7];
  }

  headers(): Header[] {
    const headers: Header[] = [];
    this.position = Math.max(this.valueStart, this.valueEnd);
    for (let left = this.varint(); left > 0 && this.position < this.recordEnd; left--) {
      headers.push([this.varBytes()?.toString() ?? '', this.varBytes()]);
    }
    return headers;
  }

  private place(delay: number, offsetDelta: number): void {
    this.delay = delay;
    this.offsetDelta = offsetDelta;
    this.timestamp = this.isAppendTime ? this.baseTimestamp : this.baseTimestamp + delay;
    this.offset = this.baseOffset + offsetDelta;
  }

  private varBytes(): Buffer | null {
    const length = this.varint();
    return length < 0 ? null : this.bytes.subarray(this.position, (this.position += length));
  }

  private varint(): number {
    const { bytes } = this;
    let byte = bytes[this.position++];
    // The sign is the lowest bit, so the first byte has six bits of the size.
    const isNegative = (byte & 1) === 1;
    let size = (byte & 127) >> 1;
    if (byte > 127) size |= ((byte = bytes[this.position++]) & 127) << 6;
    for (let weight = 1 << 13; byte > 127; weight *= 128) {
      byte = bytes[this.position++];
      size += (byte & 127) * weight;
    }
    return isNegative ? -size - 1 : size;
  }
}
