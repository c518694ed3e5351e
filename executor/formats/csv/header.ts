// Finds a header row near the top of a CSV file. Flink knows none: it reads every line as data.
import type { Field } from '../../../schema';
import { CR, LF } from '../../values/ascii';
import { textAt } from '../fields/bytes';
import type { CsvOptions } from './options';
import { CsvScanner, INCOMPLETE } from './scanner';

const MAX_LINES_ABOVE = 20;
const MAX_EXTRA_COLUMNS = 4096;
const DELIMITERS = [',', ';', '\t', '|'];

/** How the records of a file hold a table's columns. */
export interface Layout {
  readonly delimiter: string;
  /** Whether spaces around a field are not a part of it. */
  readonly trims: boolean;
  /** The number of fields in a record. */
  readonly width: number;
  /** The field of each column. */
  readonly positions: readonly number[];
}

export interface Header extends Layout {
  /** The row itself, without its line break. */
  readonly bytes: Buffer;
  /** How many lines come before it, and where the line after it starts. */
  readonly linesAbove: number;
  readonly end: number;
}

/** What the first lines of a file are. */
export interface Top {
  /** Only if no row of data comes before it. */
  readonly header?: Header;
  /** Otherwise, the texts of the first line, and the number of a later line that names every column. */
  readonly first?: readonly string[];
  readonly buriedLine?: number;
}

/** From the closest match of names to the loosest, by which "Order ID" names order_id. */
const NAME_FORMS: readonly ((name: string) => string)[] = [
  (name) => name,
  (name) => name.toLowerCase(),
  (name) =>
    name
      .toLowerCase()
      .normalize()
      .replace(/[\s_-]/g, ''),
];

export class HeaderFinder {
  private readonly scanners = new Map<string, CsvScanner>();

  /**
   * @param isSet Whether the table gives an option, which a header then cannot overrule.
   * @param fits Whether a text is a value of a column.
   */
  constructor(
    private readonly fields: readonly Field[],
    private readonly options: CsvOptions,
    private readonly isSet: (option: keyof CsvOptions) => boolean,
    private readonly fits: (text: string, column: number) => boolean,
  ) {}

  /** Undefined if the lines so far do not tell. */
  find(bytes: Buffer, end: number, isLast: boolean): Top | undefined {
    let first: string[] | undefined;
    let isBelowData = false;
    for (let start = 0, linesAbove = 0; linesAbove <= MAX_LINES_ABOVE; linesAbove++) {
      if (start >= end) return isLast || isBelowData ? { first } : undefined;
      let stop = start;
      while (bytes[stop] !== LF && bytes[stop] !== CR) stop++;
      const line = Buffer.from(bytes.subarray(start, stop));
      start = stop + (bytes[stop] === CR && stop + 1 < end && bytes[stop + 1] === LF ? 2 : 1);
      if (line.length === 0 || (this.options['allow-comments'] && /^ *#/.test(line.toString()))) continue;
      const layout = this.layoutIn(line);
      if (layout) {
        return isBelowData
          ? { first, buriedLine: linesAbove + 1 }
          : { header: { ...layout, bytes: line, linesAbove, end: start } };
      }
      const texts = this.split(line, this.options['field-delimiter']);
      first ??= texts;
      isBelowData ||= !texts || this.isData(texts);
      // A header further down is an error by itself, unless its names fit the columns.
      if (isBelowData && !this.isRow(this.fields.map(({ name }) => name))) break;
    }
    return { first };
  }

  /** The columns that a row does not name, if it names so many that it looks like a header. */
  unnamedBy(texts: readonly string[]): string[] | undefined {
    const loose = NAME_FORMS[NAME_FORMS.length - 1];
    const names = new Set(texts.flatMap((text) => text.split(/[;\t|]/)).map(loose));
    const unnamed = this.fields.map(({ name }) => name).filter((name) => !names.has(loose(name)));
    return unnamed.length * 2 <= this.fields.length ? unnamed : undefined;
  }

  isRow(texts: readonly string[]): boolean {
    const width = this.fields.length;
    return texts.length >= width && texts.slice(0, width).every(this.fits);
  }

  /** Undefined if a quoted field goes on in the next line. */
  private split(line: Buffer, delimiter: string): string[] | undefined {
    const most = this.fields.length + MAX_EXTRA_COLUMNS;
    const scanner =
      this.scanners.get(delimiter) ??
      new CsvScanner({ ...this.options, 'field-delimiter': delimiter, 'trim-spaces': true }, most);
    this.scanners.set(delimiter, scanner);
    const bytes = Buffer.concat([line, Uint8Array.of(LF)]);
    if (scanner.scan(bytes, 0, bytes.length) === INCOMPLETE) return undefined;
    if (scanner.brokenField >= 0) return [line.toString()];
    const { bounds } = scanner;
    return Array.from({ length: Math.min(scanner.fieldCount, most) }, (_, i) =>
      textAt(bytes, bounds[2 * i], bounds[2 * i + 1]),
    );
  }

  /** Undefined unless the line names every column. */
  layoutIn(line: Buffer): Layout | undefined {
    const { options, isSet } = this;
    const delimiters = isSet('field-delimiter')
      ? [options['field-delimiter']]
      : DELIMITERS.filter((mark) => mark !== options['quote-character']);
    for (const delimiter of delimiters) {
      const placed = this.place(this.split(line, delimiter) ?? []);
      if (!placed) continue;
      const later = line.toString().split(delimiter).slice(1, placed.width);
      const isSpaced = later.length > 0 && later.every((name) => name.startsWith(' '));
      return { ...placed, delimiter, trims: isSet('trim-spaces') ? options['trim-spaces'] : isSpaced };
    }
    return undefined;
  }

  private place(texts: readonly string[]): Pick<Layout, 'width' | 'positions'> | undefined {
    const names = texts.map((text) => text.trim());
    const width = names.findLastIndex((name) => name !== '') + 1;
    if (width < this.fields.length) return undefined;
    for (const form of NAME_FORMS) {
      // A name that appears twice does not say which field is meant.
      const known = new Map<string, number>();
      names.map(form).forEach((name, position) => known.set(name, known.has(name) ? -1 : position));
      const positions = this.fields.map(({ name }) => known.get(form(name)) ?? -1);
      if (!positions.includes(-1) && new Set(positions).size === positions.length) {
        return { width, positions };
      }
    }
    return undefined;
  }

  /** A title is no row of the table, or one that a spreadsheet has padded with empty fields. */
  private isData(texts: readonly string[]): boolean {
    return (
      (texts.filter((text) => text.trim() !== '').length > 1 || this.fields.length === 1) && this.isRow(texts)
    );
  }
}
