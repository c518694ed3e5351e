import { count, type Field, StreamplanError } from '../../../schema';
import { CR, LF } from '../../values/ascii';
import type { Batch } from '../../values/batch';
import type { Row } from '../../values/value';
import { textAt } from '../fields/bytes';
import type { NewBlocks, ScannedLines } from '../scan/scanner';
import type { RecordStarts } from '../read-point';
import type { RecordDecoder } from '../lines/reader';
import type { Tolerance } from '../tolerance';
import type { Header, HeaderFinder, Layout } from './header';
import type { CsvOptions } from './options';
import type { RowReader } from './row-reader';
import { CsvScanner, INCOMPLETE } from './scanner';

const [COMMENT, SPACE] = Buffer.from('# ');
const QUOTE_HINT = 'A quote inside a quoted field is written twice.';
const DELIMITER_NAMES: Readonly<Record<string, string>> = { ';': 'semicolons', '\t': 'tabs', '|': 'bars' };

/** What the files of one table share. */
export interface CsvTable {
  readonly fields: readonly Field[];
  readonly options: CsvOptions;
  readonly tolerance: Tolerance;
  /** Absent if files are read exactly as Flink reads them. */
  readonly headers?: HeaderFinder;
  readonly layoutIn: (header: Buffer) => Layout | undefined;
  /** Whether a record of empty fields is a row. If not, it is a spreadsheet's blank line. */
  readonly takesEmptyRow: boolean;
  readonly rowReader: (positions: readonly number[]) => RowReader;
  readonly plainLines: (layout: Layout, headerLength: number) => NewBlocks | undefined;
}

export class CsvDecoder implements RecordDecoder {
  line = 1;
  position = 0;
  starts?: RecordStarts;
  private layout: Layout;
  private header?: Layout & Pick<Header, 'bytes'>;
  private scanner: CsvScanner;
  private readRow?: RowReader;
  /** Says what is wrong with a first row that is almost a header. */
  private headerHint?: string;

  constructor(private readonly table: CsvTable) {
    const { fields, options } = table;
    this.layout = {
      delimiter: options['field-delimiter'],
      trims: options['trim-spaces'],
      width: fields.length,
      positions: [...fields.keys()],
    };
    this.scanner = this.newScanner();
  }

  get fileLayout(): string | undefined {
    return this.header?.bytes.toString();
  }

  /** A header holds for the rest of its file, even if the options would no longer look for one. */
  resume(header: string | undefined): void {
    if (header !== undefined) {
      const bytes = Buffer.from(header);
      const layout = this.table.layoutIn(bytes);
      if (!layout) {
        throw new StreamplanError(
          'data',
          'The checkpoint is in the middle of this file, whose header does not name every column of the table.',
        );
      }
      this.header = { ...layout, bytes };
      this.layout = layout;
      this.scanner = this.newScanner();
    }
    this.readRow = this.table.rowReader(this.layout.positions);
  }

  decode(bytes: Buffer, end: number, isLast: boolean, lines?: ScannedLines): Batch {
    this.position = 0;
    const readRow = (this.readRow ??= this.begin(bytes, end, isLast));
    if (!readRow) return { rows: [] };
    const { headerHint } = this;
    try {
      const rows = this.readRecords(bytes, end, readRow, lines);
      if (isLast && this.position < end) {
        const error = new StreamplanError('data', 'A quote in this record is never closed.', {
          hint: QUOTE_HINT,
        });
        if (!this.table.options['ignore-parse-errors']) throw error;
        // The quote has swallowed all lines after it, and each may have been a record.
        for (let at = this.position; at < end; at++) {
          if (bytes[at] === LF) this.table.tolerance.ignore('skippedRecords', () => error);
        }
      }
      this.headerHint = undefined;
      return { rows };
    } catch (error) {
      if (headerHint === undefined || !(error instanceof StreamplanError)) throw error;
      throw new StreamplanError(error.code, error.message, { hint: headerHint });
    }
  }

  lineScanner(): NewBlocks | undefined {
    return this.readRow && this.table.plainLines(this.layout, this.header?.bytes.length ?? -1);
  }

  private newScanner(): CsvScanner {
    // One more, to see whether an extra field is only a trailing delimiter.
    return new CsvScanner(
      { ...this.table.options, 'field-delimiter': this.layout.delimiter, 'trim-spaces': this.layout.trims },
      this.layout.width + 1,
      () => this.keepsNullLiteral(),
    );
  }

  /** For a null-literal such as MySQL's \N, whose escape Flink resolves before it compares. */
  private keepsNullLiteral(): boolean {
    const { tolerance, options } = this.table;
    const literal = options['null-literal'];
    if (tolerance.allows(`the null-literal ${literal}, which the escape character hides from Flink`)) {
      return true;
    }
    tolerance.warnOnce(
      'null-literal',
      `The escape character hides the null-literal ${literal}, so it is not read as NULL, as in Flink.`,
      'Export NULL as a text with no escape character in it.',
    );
    return false;
  }

  /** Passes over a header and the lines above it. Undefined if more lines must be read first. */
  private begin(bytes: Buffer, end: number, isLast: boolean): RowReader | undefined {
    const { headers, tolerance, rowReader, options } = this.table;
    const found = headers ? headers.find(bytes, end, isLast) : {};
    if (!found) return undefined;
    const { header, first, buriedLine } = found;
    if (header) {
      this.line += header.linesAbove;
      const above = header.linesAbove > 0 ? ` below ${count(header.linesAbove, 'other line')}` : '';
      const marks =
        header.delimiter === options['field-delimiter']
          ? ''
          : `, and ${DELIMITER_NAMES[header.delimiter]} between its fields`;
      tolerance.allows(`a header row${above}${marks}`);
      this.line++;
      this.position = header.end;
      this.layout = this.header = header;
      this.scanner = this.newScanner();
    } else if (buriedLine !== undefined) {
      const describe = (): string => `Line ${buriedLine} looks like a header, but it is read as data.`;
      tolerance.doubt(
        '',
        describe,
        'The lines above it could be rows of the table. If they are a title, remove them.',
      );
    } else if (first) this.judgeFirstRow(first);
    return rowReader(this.layout.positions);
  }

  private judgeFirstRow(texts: readonly string[]): void {
    const { headers, tolerance } = this.table;
    const unnamed = headers?.unnamedBy(texts);
    if (!unnamed) return;
    const hint =
      unnamed.length > 0
        ? `A header row is skipped only if it names every column, and this one lacks: ${unnamed.join(', ')}.`
        : "A header row is skipped only if it names each column once, with the table's delimiter between them.";
    if (headers?.isRow(texts)) {
      tolerance.doubt('', () => 'The first row looks like a header, but it is read as data.', hint);
    } else this.headerHint = hint;
  }

  private readRecords(bytes: Buffer, end: number, readRow: RowReader, lines?: ScannedLines): Row[] {
    const { scanner } = this;
    const { width } = this.layout;
    const allowsComments = this.table.options['allow-comments'];
    const headerLength = this.header?.bytes.length ?? -1;
    const rows: Row[] = [];
    let { position } = this;
    while (position < end) {
      if (lines && (position = lines.take(position, rows, [], this)) >= end) break;
      let lineEnd = allowsComments ? endOfComment(bytes, position) : -1;
      if (lineEnd < 0) {
        while (allowsComments && bytes[position] === SPACE && this.layout.delimiter !== ' ') position++;
        lineEnd = scanner.scan(bytes, position, end);
        if (lineEnd === INCOMPLETE) break;
        const length = lineEnd - position;
        const isRegular =
          scanner.fieldCount === width &&
          scanner.brokenField < 0 &&
          length >= width &&
          length !== headerLength;
        if (isRegular || this.isRow(bytes, position, lineEnd)) {
          rows.push(readRow(bytes, scanner.bounds, scanner.fieldCount));
          this.starts?.add(rows.length, position, this.line);
        }
        this.line += scanner.innerLines;
      }
      this.line++;
      position = lineEnd + (bytes[lineEnd] === CR && lineEnd + 1 < end && bytes[lineEnd + 1] === LF ? 2 : 1);
    }
    this.position = position;
    return rows;
  }

  /** Whether a record that may not be of the table's shape makes a row. Throws if it is an error. */
  private isRow(bytes: Buffer, start: number, end: number): boolean {
    const { options, tolerance, takesEmptyRow } = this.table;
    const { fieldCount, brokenField, bounds } = this.scanner;
    const { width } = this.layout;
    if (this.header?.bytes.compare(bytes, start, end) === 0) return false;
    const isWhole = fieldCount === width && brokenField < 0;
    if (isWhole && (takesEmptyRow || end - start >= width)) {
      if (start === end) {
        const describe = (): string =>
          'A blank line is read as a row, as in Flink, since the table has one column.';
        tolerance.doubt('\n', describe, 'If it is not one, filter it out in the query.');
      }
      return true;
    }
    if (tolerance.isOn && this.isBlank(bytes, start, end)) return !tolerance.allows('a blank line');
    if (isWhole) return true;
    if (brokenField < 0 && fieldCount > width) {
      const hasTrailingDelimiter = fieldCount === width + 1 && bounds[2 * width] === bounds[2 * width + 1];
      if (
        options['ignore-trailing-unmappable'] ||
        (hasTrailingDelimiter && options['allow-trailing-comma'])
      ) {
        return true;
      }
      const isPadded = options['allow-trailing-comma'] && this.isBlank(bytes, bounds[2 * width], end);
      if (isPadded && tolerance.allows('empty fields at the end of a record')) return true;
    }
    if (!options['ignore-parse-errors']) throw this.misshapen(bytes, start, end);
    if (brokenField < 0 && fieldCount < width && !options['fail-on-missing-columns']) return true;
    tolerance.ignore('skippedRecords', () => this.misshapen(bytes, start, end));
    return false;
  }

  private isBlank(bytes: Buffer, start: number, end: number): boolean {
    return textAt(bytes, start, end).replaceAll(this.layout.delimiter, '').trim() === '';
  }

  private misshapen(bytes: Buffer, start: number, end: number): StreamplanError {
    const { fieldCount, brokenField } = this.scanner;
    const { width, positions, delimiter } = this.layout;
    if (brokenField >= 0) {
      const column = this.table.fields[positions.indexOf(brokenField)] as Field | undefined;
      return new StreamplanError(
        'data',
        `Column ${column?.name ?? brokenField + 1}: there is text after the closing quote.`,
        { hint: QUOTE_HINT },
      );
    }
    const text = textAt(bytes, start, Math.min(end, start + (1 << 16)));
    const other = [',', ';', '\t', '|'].find(
      (mark) => mark !== delimiter && text.split(mark).length === width,
    );
    const hint =
      other !== undefined && width > 1
        ? `Its delimiter seems to be another. Set 'csv.field-delimiter' = '${other.replace('\t', '\\t')}'.`
        : fieldCount > width
          ? 'A field that contains the delimiter needs quotes. So does a number with a decimal comma.'
          : "To read the missing fields as NULL, set 'csv.ignore-parse-errors' = 'true'.";
    const expected = this.header ? `the header has ${width}` : `the table has ${count(width, 'column')}`;
    return new StreamplanError('data', `The record has ${count(fieldCount, 'field')}, but ${expected}.`, {
      hint,
    });
  }
}

/** The line break after a comment or a blank line, which Flink skips together, or -1 if it is neither. */
function endOfComment(bytes: Buffer, start: number): number {
  let position = start;
  while (bytes[position] === SPACE) position++;
  if (bytes[position] === COMMENT) while (bytes[position] !== LF && bytes[position] !== CR) position++;
  return bytes[position] === LF || bytes[position] === CR ? position : -1;
}
