import {
  childTypes,
  type DataType,
  type Field,
  isApproximate,
  isComposite,
  isInteger,
  isText,
} from '../../../schema';
import type { Code } from '../../expressions/code';
import type { Formatter } from '../../values/display';
import type { Row } from '../../values/value';
import type { MessageEncoder } from '../codec';
import { directCode, type Spelling, textFormatter } from '../fields/text';
import { stopTable } from '../output';
import type { CsvOptions } from './options';

const LONGEST_UNQUOTED = 24;

/** The characters that call for quotes: all up to the highest that has a meaning in a line, and one more. */
interface Specials {
  readonly highest: number;
  /** The escape character. A backslash counts as one if there is none. */
  readonly escape: number;
}

function specialsOf(options: CsvOptions): Specials {
  const marks = [options['field-delimiter'], options['quote-character'], '\r'];
  return {
    highest: Math.max(...marks.map((mark) => mark.charCodeAt(0))),
    escape: (options['escape-character'] ?? '\\').charCodeAt(0),
  };
}

/** Flink quotes long text without looking at it. */
function needsQuotes(text: string, { highest, escape }: Specials): boolean {
  const { length } = text;
  if (length > LONGEST_UNQUOTED) return true;
  for (let i = 0; i < length; i++) {
    const character = text.charCodeAt(i);
    if (character <= highest || character === escape) return true;
  }
  return false;
}

function quoter(options: CsvOptions): (text: string) => string {
  const { 'quote-character': quote, 'escape-character': escape } = options;
  if (options['disable-quote-character']) return (text) => text;
  const specials = specialsOf(options);
  const doubled = (text: string, character: string | undefined): string =>
    character !== undefined && text.includes(character)
      ? text.split(character).join(character + character)
      : text;
  return (text) =>
    needsQuotes(text, specials)
      ? quote + doubled(doubled(text, quote), escape === quote ? undefined : escape) + quote
      : text;
}

function spellingOf(options: CsvOptions): Spelling {
  return { separator: ' ', decimals: options['write-bigdecimal-in-scientific-notation'] ? 'short' : 'plain' };
}

function formatter(type: DataType, options: CsvOptions): Formatter {
  if (!isComposite(type)) return textFormatter(type, spellingOf(options));
  const parts = childTypes(type).map((child) => formatter(child, options));
  return (list) =>
    (list as Row)
      .map((value, i) =>
        value === null ? (options['null-literal'] ?? '') : parts[type.kind === 'ROW' ? i : 0](value),
      )
      .join(options['array-element-delimiter']);
}

/** The code for the text of each field of `row`. */
function textsCode(fields: readonly Field[], options: CsvOptions, code: Code): string[] {
  const quote = quoter(options);
  // A number goes without quotes, unless the delimiter could be a part of it.
  const isNumberSafe = !/[\w.+-]/.test(options['field-delimiter']);
  return fields.map(({ type }, i) => {
    const text = code.call(formatter(type, options), `row[${i}]`);
    const isBare =
      isNumberSafe &&
      (isInteger(type) || isApproximate(type) || type.kind === 'DECIMAL' || type.kind === 'BOOLEAN');
    return `(row[${i}] === null ? ${code.bind(options['null-literal'] ?? '')} : ${isBare ? text : code.call(quote, text)})`;
  });
}

/** Builds the record as a string first, which works under any options. */
export function compileTextEncoder(
  fields: readonly Field[],
  options: CsvOptions,
  code: Code,
): MessageEncoder {
  const texts = fields.length > 0 ? textsCode(fields, options, code) : ["''"];
  return code.build('output, kind, row', [
    `output.text(${texts.join(` + ${code.bind(options['field-delimiter'])} + `)});`,
  ]);
}

/** Writes usual values straight as bytes, unless the options could call for quotes around a number or a timestamp. */
export function compileEncoder(fields: readonly Field[], options: CsvOptions, code: Code): MessageEncoder {
  const { 'field-delimiter': delimiter, 'quote-character': quoteMark, 'escape-character': escape } = options;
  const specials = specialsOf(options);
  const { highest } = specials;
  const hasQuotes = !options['disable-quote-character'];
  if (/[\w.:+ -]/.test(delimiter + quoteMark + (escape ?? '')) || highest < 0x20 || highest >= 0x80) {
    return compileTextEncoder(fields, options, code);
  }
  const quote = hasQuotes ? quoteMark.charCodeAt(0) : -1;
  const bareStops = stopTable((each) => hasQuotes && (each <= highest || each === specials.escape));
  const quotedStops = stopTable((each) => hasQuotes && (each === quote || each === escape?.charCodeAt(0)));

  const textCode = (value: string): string[] => {
    const bare = `${value}.length <= ${LONGEST_UNQUOTED} && output.tryText(${value}, ${code.bind(bareStops)}, -1)`;
    const isQuoted = code.call(needsQuotes, value, code.bind(specials));
    const quoted = `${isQuoted} && output.tryText(${value}, ${code.bind(quotedStops)}, ${quote})`;
    return [`if (${value} !== null && (${bare} || ${quoted})); else`];
  };
  const statements = textsCode(fields, options, code).flatMap((text, i) => {
    const { type } = fields[i];
    const value = `row[${i}]`;
    return [
      ...(isText(type) ? textCode(value) : directCode(type, spellingOf(options), value, quote)),
      `output.text(${text});`,
      ...(i < fields.length - 1 ? [`output.byte(${delimiter.charCodeAt(0)});`] : []),
    ];
  });
  return code.build('output, kind, row', statements);
}
