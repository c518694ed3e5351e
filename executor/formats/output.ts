import { COLON, MINUS, POINT, QUOTE, ZERO } from '../values/ascii';
import { lengthOf } from '../values/characters';
import { DAY } from '../values/datetime';
import { formatDate } from '../values/datetime-text';
import { LONGEST_ESCAPED, putEscaped, putWideCharacter } from './text-bytes';

const SMALLEST_PIECE = 1 << 8;
/** A file's next piece is written only once the job has paused, so a flush should have few. */
const LARGEST_PIECE = 1 << 21;
const NO_BYTES = Buffer.alloc(0);
const NO_VIEW = new DataView(NO_BYTES.buffer);
const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];

/** The two characters of each number below 100, as they lie in memory. */
const PAIRS = Uint16Array.from(
  { length: 100 },
  (_, n) => ZERO + Math.floor(n / 10) + ((ZERO + (n % 10)) << 8),
);

/** The ASCII characters at which `Output.tryText` gives up. */
export function stopTable(isStop: (code: number) => boolean): Uint8Array {
  return Uint8Array.from({ length: 0x80 }, (_, code) => Number(isStop(code)));
}

const NO_STOPS = stopTable(() => false);
/** Up to this length, a loop is faster than a call into Node. */
const SHORT_TEXT = 32;

/** A fixed text, such as a key with its punctuation, prepared to be copied eight bytes at a time. */
export class Fragment {
  readonly length: number;
  /** No eight bytes of UTF-8 are a NaN, whose bits a copy could change. */
  readonly words: Float64Array;

  constructor(text: string) {
    this.length = Buffer.byteLength(text);
    this.words = new Float64Array(Math.ceil(this.length / 8));
    Buffer.from(this.words.buffer).write(text);
  }
}

const NO_TEXT = new Fragment('');

/** Bytes that have been encoded and not yet sent or written. Usual values are formatted into it with no string in between. */
export class Output {
  private readonly full: Buffer[] = [];
  private fullLength = 0;
  private bytes = NO_BYTES;
  private pieceLength = SMALLEST_PIECE;
  private view = NO_VIEW;
  /** How much of `bytes` is filled. */
  private end = 0;
  private lastDays = NaN;
  private lastDate = NO_TEXT;

  constructor(private readonly largestPiece = LARGEST_PIECE) {}

  get length(): number {
    return this.fullLength + this.end;
  }

  /** They stay as they are, whatever is added later. */
  take(): Buffer[] {
    this.seal();
    this.fullLength = 0;
    // A finished file stays known until its commit, and must not keep a piece until then.
    this.bytes = NO_BYTES;
    this.view = NO_VIEW;
    return this.full.splice(0);
  }

  /** As `take`, in one buffer. The next message overwrites it, so that all use the same memory. */
  takeMessage(): Buffer {
    const last = this.bytes.subarray(0, this.end);
    this.end = this.fullLength = 0;
    return this.full.length === 0 ? last : Buffer.concat([...this.full.splice(0), last]);
  }

  byte(byte: number): void {
    this.reserve(1);
    this.bytes[this.end++] = byte;
  }

  /** Adds a copy of them. */
  append(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.end);
    this.end += bytes.length;
  }

  fragment({ words, length }: Fragment): void {
    this.reserve(length + 7);
    const { view, end } = this;
    for (let i = 0; 8 * i < length; i++) view.setFloat64(end + 8 * i, words[i], true);
    this.end = end + length;
  }

  text(text: string, encoding: 'utf8' | 'latin1' = 'utf8'): void {
    const length = lengthOf(text);
    if (length <= SHORT_TEXT && encoding === 'utf8' && this.tryText(text, NO_STOPS, -1)) return;
    this.reserve(length > LARGEST_PIECE ? Buffer.byteLength(text, encoding) : 3 * length);
    this.end += this.bytes.write(text, this.end, encoding);
  }

  /**
   * Adds a text as UTF-8, and returns true; unless it has a stop, or a character beyond U+FFFF.
   * @param quote The byte around it, or -1.
   */
  tryText(text: string, stops: Uint8Array, quote: number): boolean {
    const { length } = text;
    if (length > LARGEST_PIECE) return false;
    this.reserve(3 * length + 2);
    const { bytes } = this;
    let { end } = this;
    if (quote >= 0) bytes[end++] = quote;
    for (let i = 0; i < length; i++) {
      const code = text.charCodeAt(i);
      if (code < 0x80) {
        if (stops[code] === 1) return false;
        bytes[end++] = code;
        continue;
      }
      if (code >= 0xd800 && code <= 0xdfff) return false;
      end = putWideCharacter(bytes, end, code);
    }
    if (quote >= 0) bytes[end++] = quote;
    this.end = end;
    return true;
  }

  /** With its quotes. */
  jsonText(text: string): void {
    const length = lengthOf(text);
    if (length > LONGEST_ESCAPED) return this.longJsonText(text);
    this.reserve(6 * length + 2);
    const { bytes } = this;
    bytes[this.end] = QUOTE;
    const end = putEscaped(bytes, this.view, this.end + 1, text, length);
    bytes[end] = QUOTE;
    this.end = end + 1;
  }

  /** A safe integer with so many of its digits after the point. Returns false, having added nothing, for over nine. */
  tryPlainDecimal(value: number, scale: number): boolean {
    if (scale > 9) return false;
    const size = Math.abs(value);
    const whole = Math.floor(size / POWERS_OF_TEN[scale]);
    if (value < 0) this.byte(MINUS);
    this.integer(whole);
    if (scale === 0) return true;
    this.reserve(1 + scale);
    this.bytes[this.end++] = POINT;
    this.digits((size - whole * POWERS_OF_TEN[scale]) | 0, scale);
    return true;
  }

  /** The same without trailing zeros, unless Java would use an exponent. */
  tryShortDecimal(value: number, scale: number, fewestPlaces = 0): boolean {
    let digits = value;
    let places = scale;
    for (; places > fewestPlaces && Number.isInteger(digits / 10); places--) digits /= 10;
    if (places === 0 ? Number.isInteger(digits / 10) && digits !== 0 : places > 6) return false;
    return this.tryPlainDecimal(digits, places);
  }

  /** A double that Java spells without an exponent, if it has at most six digits after the point. */
  tryDouble(value: number): boolean {
    const size = Math.abs(value);
    const millionths = Math.round(value * 1e6);
    return size >= 1e-3 && size < 1e7 && millionths / 1e6 === value && this.tryShortDecimal(millionths, 6, 1);
  }

  /** A safe integer. */
  integer(value: number): void {
    this.reserve(17);
    if (value < 0) this.bytes[this.end++] = MINUS;
    const size = Math.abs(value);
    if (size < 1e9) return this.digits(size | 0, 1);
    const high = Math.floor(size / 1e9);
    this.digits(high | 0, 1);
    this.digits((size - high * 1e9) | 0, 9);
  }

  /** Whole milliseconds, as `2024-03-31 23:59:00.12`: without trailing zeros. */
  timestamp(value: number, separator: number): void {
    const days = Math.floor(value / DAY);
    if (days !== this.lastDays) [this.lastDays, this.lastDate] = [days, new Fragment(formatDate(days))];
    this.fragment(this.lastDate);
    this.reserve(13);
    const { bytes, view, end } = this;
    const millis = (value - days * DAY) | 0;
    const seconds = (millis / 1000) | 0;
    const fraction = millis % 1000;
    bytes[end] = separator;
    view.setUint16(end + 1, PAIRS[(seconds / 3600) | 0], true);
    view.setUint16(end + 4, PAIRS[((seconds / 60) | 0) % 60], true);
    view.setUint16(end + 7, PAIRS[seconds % 60], true);
    bytes[end + 3] = bytes[end + 6] = COLON;
    bytes[end + 9] = POINT;
    view.setUint16(end + 10, PAIRS[(fraction / 10) | 0], true);
    bytes[end + 12] = ZERO + (fraction % 10);
    this.end += fraction === 0 ? 9 : fraction % 100 === 0 ? 11 : fraction % 10 === 0 ? 12 : 13;
  }

  private longJsonText(text: string): void {
    this.byte(QUOTE);
    for (let start = 0; start < text.length; start += LONGEST_ESCAPED) {
      const part = text.slice(start, start + LONGEST_ESCAPED);
      this.reserve(6 * part.length);
      this.end = putEscaped(this.bytes, this.view, this.end, part, part.length);
    }
    this.byte(QUOTE);
  }

  /** A number below a billion, with at least `fewest` digits. There must be room. */
  private digits(value: number, fewest: number): void {
    const { bytes, end } = this;
    let count = 1;
    for (let limit = 10; limit <= value; limit *= 10) count++;
    count = Math.max(count, fewest);
    for (let at = end + count - 1, rest = value; at >= end; at--, rest = (rest / 10) | 0) {
      bytes[at] = ZERO + (rest % 10);
    }
    this.end += count;
  }

  private reserve(count: number): void {
    if (this.end + count > this.bytes.length) this.beginPiece(count);
  }

  /** Pieces start small, since a table may have thousands of partitions with a few rows each. */
  private beginPiece(count: number): void {
    this.seal();
    this.bytes = Buffer.allocUnsafeSlow(Math.max(this.pieceLength, count));
    this.pieceLength = Math.min(2 * this.pieceLength, this.largestPiece);
    this.view = new DataView(this.bytes.buffer);
  }

  private seal(): void {
    if (this.end > 0) this.full.push(this.bytes.subarray(0, this.end));
    this.fullLength += this.end;
    this.end = 0;
  }
}
