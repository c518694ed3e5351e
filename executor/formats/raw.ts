import { isUtf8 } from 'node:buffer';
import {
  count,
  type DataType,
  describeTypeWithArticle,
  type Field,
  FORMATS,
  isBinary,
  isText,
  OptionError,
  type OptionValues,
  readOptions,
  StreamplanError,
} from '../../schema';
import { CR, LF } from '../values/ascii';
import type { Batch } from '../values/batch';
import { toInteger } from '../values/integer';
import type { Integer, Row, Value } from '../values/value';
import { notInEncoding } from './lines/encoding';
import type { Codec } from './codec';
import type { Format } from './format';
import { lineFormat } from './lines/format';
import type { RecordStarts } from './read-point';
import { type RecordDecoder, lineReader } from './lines/reader';
import { type Tolerance, toleranceOf } from './tolerance';

type RawOptions = OptionValues<typeof FORMATS.raw.options>;

/** A type whose values are a fixed number of bytes, most significant first. */
interface Fixed {
  readonly size: number;
  readonly read: (bytes: Buffer) => Value;
  readonly write: (bytes: Buffer, value: never) => unknown;
}

const integer = (size: number): Fixed => ({
  size,
  read: (bytes) => bytes.readIntBE(0, size),
  write: (bytes, value: number) => bytes.writeIntBE(value, 0, size),
});

const FIXED: Partial<Record<DataType['kind'], Fixed>> = {
  BOOLEAN: {
    size: 1,
    read: (bytes) => bytes[0] !== 0,
    write: (bytes, value: boolean) => bytes.fill(Number(value)),
  },
  TINYINT: integer(1),
  SMALLINT: integer(2),
  INT: integer(4),
  BIGINT: {
    size: 8,
    read: (bytes) => toInteger(bytes.readBigInt64BE()),
    write: (bytes, value: Integer) => bytes.writeBigInt64BE(BigInt(value)),
  },
  FLOAT: {
    size: 4,
    read: (bytes) => bytes.readFloatBE(),
    write: (bytes, value: number) => bytes.writeFloatBE(value),
  },
  DOUBLE: {
    size: 8,
    read: (bytes) => bytes.readDoubleBE(),
    write: (bytes, value: number) => bytes.writeDoubleBE(value),
  },
};

const isUtf8Name = (charset: string): boolean => /^utf-?8$/i.test(charset);
const isLatin1Name = (charset: string): boolean => /^(iso[-_]?8859[-_]1|latin1)$/i.test(charset);

function textReader(charset: string): (line: Buffer) => string {
  // TextDecoder takes these names for Windows-1252 and for little-endian, where Java does not.
  if (isLatin1Name(charset)) return (line) => line.toString('latin1');
  const isMarked = /^utf-16$/i.test(charset);
  const [usual, reversed] = (isMarked ? ['utf-16be', 'utf-16le'] : [charset, charset]).map(
    (name) => new TextDecoder(name, { fatal: true, ignoreBOM: !isMarked }),
  );
  return (line) => {
    if (isUtf8Name(charset) && isUtf8(line)) return line.toString();
    const decoder = line[0] === 0xff && line[1] === 0xfe ? reversed : usual;
    try {
      return decoder.decode(line, { stream: true }) + decoder.decode();
    } catch {
      throw notInEncoding(charset);
    }
  };
}

function valueReader({ name, type }: Field, options: RawOptions): (line: Buffer) => Value {
  const fixed = FIXED[type.kind];
  if (!fixed) return isBinary(type) ? (line) => line.toString('latin1') : textReader(options.charset);
  return (line) => {
    if (line.length === fixed.size) {
      return fixed.read(options.endianness === 'big-endian' ? line : Buffer.from(line).reverse());
    }
    throw new StreamplanError(
      'data',
      `Column ${name}: the line has ${count(line.length, 'byte')}, but ${describeTypeWithArticle(type)} has ${fixed.size}.`,
      {
        hint: "The format 'raw' reads a number's bytes. For its digits, use 'csv'.",
      },
    );
  };
}

/** The bytes of a text, one in each character. */
function textWriter({ name }: Field, charset: string): (text: string) => string {
  if (isUtf8Name(charset)) return (text) => Buffer.from(text).toString('latin1');
  if (/^utf-16le$/i.test(charset)) return (text) => Buffer.from(text, 'utf16le').toString('latin1');
  if (/^utf-16(be)?$/i.test(charset)) {
    const mark = /be$/i.test(charset) ? '' : '\uFEFF';
    return (text) =>
      Buffer.from(text && mark + text, 'utf16le')
        .swap16()
        .toString('latin1');
  }
  if (!isLatin1Name(charset) && !/^(us-)?ascii$/i.test(charset)) {
    throw new OptionError(
      'raw.charset',
      'unsupported',
      `Writing the character set '${charset}' is not supported.`,
      'Use UTF-8, UTF-16, ISO-8859-1 or US-ASCII.',
    );
  }
  const beyond = isLatin1Name(charset) ? /[\u0100-\u{10ffff}]/u : /\P{ASCII}/u;
  return (text) => {
    const unwritable = beyond.exec(text);
    if (unwritable) {
      throw new StreamplanError('data', `Column ${name}: ${charset} has no character '${unwritable[0]}'.`);
    }
    return text;
  };
}

function valueWriter(field: Field, options: RawOptions): (value: never) => string {
  const fixed = FIXED[field.type.kind];
  if (!fixed) return isBinary(field.type) ? (bytes: string) => bytes : textWriter(field, options.charset);
  const bytes = Buffer.alloc(fixed.size);
  return (value) => {
    fixed.write(bytes, value);
    return (options.endianness === 'big-endian' ? bytes : bytes.reverse()).toString('latin1');
  };
}

class LineDecoder implements RecordDecoder {
  line = 1;
  position = 0;
  starts?: RecordStarts;
  private lineBreak?: number;

  /** @param tolerance Absent unless the lines are text. */
  constructor(
    private readonly readRow: (line: Buffer) => Row,
    private readonly tolerance?: Tolerance,
  ) {}

  get fileLayout(): string | undefined {
    return this.lineBreak === CR ? 'CR' : undefined;
  }

  resume(fileLayout: string | undefined): void {
    this.lineBreak = fileLayout === 'CR' ? CR : LF;
  }

  decode(window: Buffer, end: number, isLast: boolean): Batch {
    const bytes = window.subarray(0, end);
    const rows: Row[] = [];
    const lineBreak = (this.lineBreak ??= this.findLineBreak(bytes, isLast));
    this.position = 0;
    if (lineBreak === undefined) return { rows };
    if (lineBreak === CR) {
      bytes.forEach((byte, i) => byte === CR && (bytes[i] = isLast && i === end - 2 ? CR : LF));
    }
    for (let stop = bytes.indexOf(LF); stop >= 0; stop = bytes.indexOf(LF, this.position), this.line++) {
      rows.push(this.readRow(bytes.subarray(this.position, bytes[stop - 1] === CR ? stop - 1 : stop)));
      this.starts?.add(rows.length, this.position, this.line);
      this.position = stop + 1;
    }
    return { rows };
  }

  /** A CR on its own is data, unless the file has no other line breaks. Undefined if it is too early to say. */
  private findLineBreak(bytes: Buffer, isLast: boolean): number | undefined {
    if (bytes.subarray(0, isLast ? -1 : undefined).includes(LF)) return LF;
    if (!isLast && bytes.length < 1 << 20) return undefined;
    return bytes.subarray(0, -2).includes(CR) && this.tolerance?.allows('lines that end in CR alone')
      ? CR
      : LF;
  }
}

const codec: Codec = {
  isAbsentNull: true,
  decoder(columns, { table }) {
    const read = valueReader(table.physical[0], readOptions(FORMATS.raw.options, table.options, 'raw.'));
    return (bytes, start, end, rows) =>
      rows.push(new Array<Value>(columns.length).fill(read(bytes.subarray(start, end))));
  },
  encoder({ table }) {
    const [field] = table.physical;
    const write = valueWriter(field, readOptions(FORMATS.raw.options, table.options, 'raw.'));
    return (output, _kind, [value]) => {
      if (value !== null) return output.text(write(value as never), 'latin1');
      throw new StreamplanError(
        'data',
        `Column ${field.name} is NULL, which the format 'raw' cannot write.`,
        { hint: 'Filter such rows out, or use COALESCE.' },
      );
    };
  },
};

/** Each message or line is one value: its text, or its bytes. */
export const raw: Format = lineFormat(codec, (columns, context) => {
  const options = readOptions(FORMATS.raw.options, context.table.options, 'raw.');
  const [field] = context.table.physical;
  const tolerance = toleranceOf(context, false);
  const read = valueReader(field, options);
  const readRow = (line: Buffer): Row => new Array<Value>(columns.length).fill(read(line));
  if (!isText(field.type) || Object.hasOwn(context.table.options, 'raw.charset')) {
    return lineReader(() => new LineDecoder(readRow), { tolerance, isBinary: true });
  }
  const accepts = (encoding: string, hasMark: boolean): boolean =>
    encoding === 'utf-8'
      ? !hasMark || tolerance.allows('a byte-order mark')
      : tolerance.allows('UTF-16 text');
  const charset = context.settings['streamplan.files.charset'];
  return lineReader(() => new LineDecoder(readRow, tolerance), {
    tolerance,
    encodings: { accepts, charset },
  });
});
