// The primitive types of Kafka's protocol. A 64-bit integer is a number: offsets and times stay below 2^53.
// In the flexible versions of a request, lengths are varints, and each structure ends in optional tagged fields.

const TWO_TO_32 = 2 ** 32;

export function readLong(bytes: Buffer, at: number): number {
  return bytes.readInt32BE(at) * TWO_TO_32 + bytes.readUInt32BE(at + 4);
}

/** The bytes that `putVarint` takes. */
export function varintSize(value: number): number {
  let size = 1;
  for (let limit = 64; value >= limit || value < -limit; limit *= 128) size++;
  return size;
}

/** Zigzag, seven bits to a byte. There must be room. Returns where it ends. */
export function putVarint(bytes: Buffer, start: number, value: number): number {
  let at = start;
  let rest = value < 0 ? -2 * value - 1 : 2 * value;
  for (; rest >= 128; rest = Math.floor(rest / 128)) bytes[at++] = (rest & 127) | 128;
  bytes[at] = rest;
  return at + 1;
}

export class WireWriter {
  private buffer: Buffer = Buffer.allocUnsafe(256);
  length = 0;
  isFlexible = false;

  get written(): Buffer {
    return this.buffer.subarray(0, this.length);
  }

  /** Goes on in another buffer, which must have room for what is written so far. */
  moveTo(buffer: Buffer): this {
    this.buffer.copy(buffer, 0, 0, this.length);
    this.buffer = buffer;
    return this;
  }

  /** Makes room, and returns where. */
  private take(size: number): number {
    const at = this.length;
    if (at + size > this.buffer.length) {
      this.moveTo(Buffer.allocUnsafe(Math.max(at + size, 2 * this.buffer.length)));
    }
    this.length += size;
    return at;
  }

  int8(value: number): this {
    const at = this.take(1);
    this.buffer[at] = value;
    return this;
  }

  int16(value: number): this {
    const at = this.take(2);
    this.buffer.writeInt16BE(value, at);
    return this;
  }

  /** Signed or not. */
  int32(value: number): this {
    const at = this.take(4);
    this.buffer.writeInt32BE(value | 0, at);
    return this;
  }

  int64(value: number): this {
    return this.int32(Math.floor(value / TWO_TO_32)).int32(value);
  }

  private unsigned(value: number): this {
    let rest = value;
    for (; rest >= 128; rest = Math.floor(rest / 128)) this.int8((rest % 128) + 128);
    return this.int8(rest);
  }

  raw(bytes: Uint8Array): this {
    const at = this.take(bytes.length);
    this.buffer.set(bytes, at);
    return this;
  }

  bytes(bytes: Uint8Array): this {
    return this.int32(bytes.length).raw(bytes);
  }

  string(text: string | null): this {
    const size = text === null ? -1 : Buffer.byteLength(text);
    return (this.isFlexible ? this.unsigned(size + 1) : this.int16(size)).raw(Buffer.from(text ?? ''));
  }

  /** Ends a structure, with no tagged fields. */
  tags(): this {
    return this.isFlexible ? this.int8(0) : this;
  }

  array<T>(items: readonly T[] | null, write: (item: T) => unknown): this {
    const size = items?.length ?? -1;
    if (this.isFlexible) this.unsigned(size + 1);
    else this.int32(size);
    for (const item of items ?? []) write(item);
    return this;
  }
}

/** Reading beyond the end throws a RangeError. */
export class WireReader {
  private position = 0;

  constructor(
    private readonly buffer: Buffer,
    private readonly isFlexible = false,
  ) {}

  private take(size: number): number {
    this.position += size;
    if (this.position > this.buffer.length) throw new RangeError('The answer ends too early.');
    return this.position - size;
  }

  skip(size: number): this {
    this.take(size);
    return this;
  }

  private unsigned(): number {
    let value = 0;
    for (let weight = 1; ; weight *= 128) {
      const byte = this.buffer[this.take(1)];
      value += (byte & 127) * weight;
      if (byte < 128) return value;
    }
  }

  /** Passes over the tagged fields at the end of a structure. */
  tags(): this {
    for (let left = this.isFlexible ? this.unsigned() : 0; left > 0; left--) {
      this.unsigned();
      this.skip(this.unsigned());
    }
    return this;
  }

  int16(): number {
    return this.buffer.readInt16BE(this.take(2));
  }

  int32(): number {
    return this.buffer.readInt32BE(this.take(4));
  }

  int64(): number {
    return readLong(this.buffer, this.take(8));
  }

  /** Null is empty. */
  bytes(size = this.int32()): Buffer {
    const at = this.take(Math.max(0, size));
    return this.buffer.subarray(at, this.position);
  }

  /** Null is empty. */
  string(): string {
    return this.bytes(this.isFlexible ? this.unsigned() - 1 : this.int16()).toString();
  }

  /** Null is empty. */
  array<T>(read: () => T): T[] {
    const items: T[] = [];
    for (let left = this.isFlexible ? this.unsigned() - 1 : this.int32(); left > 0; left--) {
      items.push(read());
    }
    return items;
  }
}
