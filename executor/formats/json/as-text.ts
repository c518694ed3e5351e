// Flink parses JSON that a STRING column reads, and writes it again, so the text is not always the file's.
import { childTypes, type DataType } from '../../../schema';
import { quoteJson } from '../../expressions/json/document';
import { CLOSE_ARRAY, CLOSE_OBJECT, OPEN_ARRAY, OPEN_OBJECT, QUOTE } from '../../values/ascii';
import { formatDecimal } from '../../values/decimal';
import { formatDouble } from '../../values/float';
import { toInteger } from '../../values/integer';
import type { JsonCursor } from './cursor';

/** What a number with a fraction or an exponent passes through. */
export type Fractions = 'double' | 'decimal';

const hasDecimal = (type: DataType): boolean => type.kind === 'DECIMAL' || childTypes(type).some(hasDecimal);

/** One DECIMAL among the columns that are read makes Flink keep the digits of every number. */
export function fractionsFor(types: readonly DataType[]): Fractions {
  return types.some(hasDecimal) ? 'decimal' : 'double';
}

const FRACTION = /^(-?\d+)(?=[.e])(?:\.(\d+))?(?:e(.+))?$/i;

/** A number, `true`, `false` or `null`. */
export function respellWord(word: string, fractions: Fractions): string {
  const [, whole, fraction = '', exponent = '0'] = FRACTION.exec(word) ?? [];
  if (whole === undefined) return word === '-0' ? '0' : word;
  if (fractions === 'double') return formatDouble(Number(word));
  const digits = whole + fraction;
  let length = digits.length;
  while (digits[length - 1] === '0') length--;
  if (length === 0 || digits[length - 1] === '-') return '0';
  const scale = length - whole.length - Number(exponent);
  return formatDecimal(toInteger(BigInt(digits.slice(0, length))), scale);
}

/** Passes over a value, and returns it as JSON without spaces. Of two members with one key, the last stays. */
export function respell(cursor: JsonCursor, fractions: Fractions, depth = 0): string {
  const first = cursor.peek();
  if (first === QUOTE) {
    cursor.string();
    return quoteJson(cursor.text());
  }
  if (first !== OPEN_OBJECT && first !== OPEN_ARRAY) {
    cursor.word();
    const word = respellWord(cursor.text(), fractions);
    return word === 'NaN' || word.endsWith('Infinity') ? `"${word}"` : word;
  }
  cursor.checkDepth(depth);
  cursor.position++;
  if (first === OPEN_ARRAY) {
    if (cursor.accept(CLOSE_ARRAY)) return '[]';
    const items: string[] = [];
    do items.push(respell(cursor, fractions, depth + 1));
    while (cursor.hasMore(CLOSE_ARRAY));
    return `[${items.join(',')}]`;
  }
  if (cursor.accept(CLOSE_OBJECT)) return '{}';
  const members = new Map<string, string>();
  do {
    cursor.key();
    const key = quoteJson(cursor.text());
    members.set(key, `${key}:${respell(cursor, fractions, depth + 1)}`);
  } while (cursor.hasMore(CLOSE_OBJECT));
  return `{${[...members.values()].join(',')}}`;
}
