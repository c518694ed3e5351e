import { CR, LF, SPACE, TAB } from '../../values/ascii';
import type { CsvOptions } from './options';

export const INCOMPLETE = -1;
const ABSENT = -1;
const ESCAPED = new Map([...'nrt0'].map((letter, i) => [letter.charCodeAt(0), '\n\r\t\0'.charCodeAt(i)]));

/** Finds the fields of a CSV record in bytes, without decoding any of them. */
export class CsvScanner {
  /** Field `i` is the bytes from `bounds[2 * i]` to `bounds[2 * i + 1]`, without its quotes and escapes. */
  readonly bounds: Int32Array;
  /** It can exceed the fields that `bounds` has room for. */
  fieldCount = 0;
  /** Line breaks inside the record's fields. */
  innerLines = 0;
  /** The first field that has text after its closing quote, or -1. */
  brokenField = -1;

  private readonly delimiter: number;
  /** All of a delimiter that is beyond ASCII, of which `delimiter` is the first byte. */
  private readonly delimiterBytes: Buffer;
  private readonly trims: boolean;
  private readonly quote: number;
  private readonly escape: number;
  /** The bytes at which a scan stops, outside quotes and inside them. */
  private readonly stops = new Uint8Array(256);
  private readonly quotedStops = new Uint8Array(256);
  /** The fields that have escapes, as `2 * field`, plus 1 if quoted. */
  private readonly escapedFields: number[] = [];

  private readonly nullLiteral?: Buffer;

  /** @param keepsNullLiteral Asked for a bare field that is the null-literal before its escapes are resolved. */
  constructor(
    options: CsvOptions,
    maxFields: number,
    private readonly keepsNullLiteral = () => true,
  ) {
    if (options['null-literal'] !== undefined) this.nullLiteral = Buffer.from(options['null-literal']);
    this.bounds = new Int32Array(2 * maxFields);
    this.delimiterBytes = Buffer.from(options['field-delimiter']);
    this.delimiter = this.delimiterBytes[0];
    this.trims = options['trim-spaces'];
    this.quote = options['disable-quote-character'] ? ABSENT : options['quote-character'].charCodeAt(0);
    const escape = options['escape-character']?.charCodeAt(0) ?? ABSENT;
    this.escape = escape === this.quote ? ABSENT : escape;
    for (const byte of [LF, CR, this.escape, this.delimiter]) if (byte !== ABSENT) this.stops[byte] = 1;
    for (const byte of [LF, CR, this.escape, this.quote]) if (byte !== ABSENT) this.quotedStops[byte] = 1;
  }

  /** Returns the position of the line break that ends the record, or INCOMPLETE if it lies beyond `end`. */
  scan(bytes: Buffer, start: number, end: number): number {
    const { bounds, stops, delimiter, quote, escape } = this;
    this.innerLines = 0;
    this.brokenField = -1;
    if (this.trims || this.delimiterBytes.length > 1) return this.scanWithCare(bytes, start, end);
    let position = start;
    let field = 0;
    for (; ; field++, position++) {
      if (bytes[position] === quote) {
        position = this.scanQuoted(bytes, position, end, field);
      } else {
        const first = position;
        while (stops[bytes[position]] === 0) position++;
        if (bytes[position] === escape) position = this.scanEscaped(bytes, position, end, field);
        if (2 * field < bounds.length) {
          bounds[2 * field] = first;
          bounds[2 * field + 1] = position;
        }
      }
      if (position === INCOMPLETE || bytes[position] !== delimiter) break;
    }
    return this.endRecord(bytes, position, field);
  }

  /** As `scan`, for the options that would slow it down. */
  private scanWithCare(bytes: Buffer, start: number, end: number): number {
    const { bounds, stops } = this;
    const isTrimmed = (at: number): boolean => this.trims && bytes[at] <= SPACE && stops[bytes[at]] === 0;
    let position = start;
    let field = 0;
    for (; ; field++, position += this.delimiterBytes.length) {
      while (isTrimmed(position)) position++;
      if (bytes[position] === this.quote) {
        position = this.scanQuoted(bytes, position, end, field);
      } else {
        const first = position;
        while (position !== INCOMPLETE && !this.endsField(bytes, position)) {
          position =
            bytes[position] === this.escape ? this.scanEscaped(bytes, position, end, field) : position + 1;
        }
        let last = position;
        while (last > first && isTrimmed(last - 1) && bytes[last - 2] !== this.escape) last--;
        if (2 * field < bounds.length) bounds.set([first, last], 2 * field);
      }
      if (position === INCOMPLETE || bytes[position] !== this.delimiter) break;
    }
    return this.endRecord(bytes, position, field);
  }

  private endsField(bytes: Buffer, position: number): boolean {
    const { delimiterBytes: mark } = this;
    if (bytes[position] !== this.delimiter) return bytes[position] === LF || bytes[position] === CR;
    return mark.length === 1 || mark.every((byte, i) => bytes[position + i] === byte);
  }

  private endRecord(bytes: Buffer, position: number, lastField: number): number {
    this.fieldCount = lastField + 1;
    if (this.escapedFields.length > 0) this.unescapeFields(bytes, position !== INCOMPLETE);
    return position;
  }

  private noteEscape(field: number, isQuoted: boolean): void {
    const entry = 2 * field + (isQuoted ? 1 : 0);
    if (2 * field < this.bounds.length && this.escapedFields.at(-1) !== entry) this.escapedFields.push(entry);
  }

  private scanEscaped(bytes: Buffer, start: number, end: number, field: number): number {
    this.noteEscape(field, false);
    let position = start;
    while (bytes[position] === this.escape) {
      if (bytes[position + 1] === LF) this.innerLines++;
      position += 2;
      if (position >= end) return INCOMPLETE;
      while (this.stops[bytes[position]] === 0) position++;
    }
    return position;
  }

  private scanQuoted(bytes: Buffer, start: number, end: number, field: number): number {
    const { quotedStops, quote } = this;
    let position = start + 1;
    for (; ; position++) {
      if (position >= end) return INCOMPLETE;
      while (quotedStops[bytes[position]] === 0) position++;
      const byte = bytes[position];
      if (byte === quote && bytes[position + 1] !== quote) break;
      if (byte === quote || byte === this.escape) {
        this.noteEscape(field, true);
        position++;
      }
      if (bytes[position] === LF || (bytes[position] === CR && bytes[position + 1] !== LF)) this.innerLines++;
    }
    if (2 * field < this.bounds.length) {
      this.bounds[2 * field] = start + 1;
      this.bounds[2 * field + 1] = position;
    }
    for (position++; !this.endsField(bytes, position); position++) {
      if (bytes[position] !== SPACE && bytes[position] !== TAB && this.brokenField < 0) {
        this.brokenField = field;
      }
    }
    return position;
  }

  /** In place, and so only once the record is known to be whole and will not be scanned again. */
  private unescapeFields(bytes: Buffer, isWhole: boolean): void {
    const { bounds, escape, quote } = this;
    for (const entry of isWhole ? this.escapedFields : []) {
      const at = entry & ~1;
      const isNull = entry === at && this.nullLiteral?.compare(bytes, bounds[at], bounds[at + 1]) === 0;
      if (isNull && this.keepsNullLiteral()) continue;
      let target = bounds[at];
      for (let source = target; source < bounds[at + 1]; source++) {
        const byte = bytes[source];
        if (byte === escape) bytes[target++] = ESCAPED.get(bytes[++source]) ?? bytes[source];
        else bytes[target++] = byte === quote && entry !== at ? bytes[++source] : byte;
      }
      bounds[at + 1] = target;
    }
    this.escapedFields.length = 0;
  }
}
