import { type DecimalType, type Field, isInteger, isText, isTimestamp } from '../../../schema';
import { CAPITAL_T, CAPITAL_Z, COLON, MINUS, POINT, SPACE, ZERO } from '../../values/ascii';
import { DAY, daysInMonth, toDays } from '../../values/datetime';
import { INTEGER_BITS } from '../../values/integer';
import type { Value } from '../../values/value';
import { decimalSeparator, type Reading, textParser } from './reading';

// Reads the usual spellings straight from bytes, with no string in between. Anything else goes to the
// text parser, which alone decides what is valid.

/** Undefined if the bytes are not a value of the type. */
export type FieldParser = (bytes: Buffer, start: number, end: number) => Value | undefined;

const SAFE_DIGITS = 15;

export function textAt(bytes: Buffer, start: number, end: number): string {
  return bytes.toString(undefined, start, end);
}

/** The number that some digits spell, or -1 if one of them is not a digit. */
function digitsAt(bytes: Buffer, start: number, end: number): number {
  let value = 0;
  for (let i = start; i < end; i++) {
    const digit = bytes[i] - ZERO;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

function integerParser(bits: number, otherwise: FieldParser): FieldParser {
  const limit = 2 ** (bits - 1);
  return (bytes, start, end) => {
    const first = bytes[start] === MINUS ? start + 1 : start;
    const value = first < end && end - first <= SAFE_DIGITS ? digitsAt(bytes, first, end) : -1;
    if (value < 0 || value >= limit) return otherwise(bytes, start, end);
    return first === start ? value : 0 - value;
  };
}

const POWERS = Array.from({ length: SAFE_DIGITS + 1 }, (_, exponent) => Number(`1e${exponent}`));

/** @param finish Gets all the digits as one integer, and how many of them follow the point. */
function fractionParser(
  finish: (digits: number, places: number, isNegative: boolean) => number | undefined,
  otherwise: FieldParser,
): FieldParser {
  return (bytes, start, end) => {
    const first = bytes[start] === MINUS ? start + 1 : start;
    let point = first;
    while (point < end && bytes[point] !== POINT) point++;
    if (point === first || end - first > SAFE_DIGITS) return otherwise(bytes, start, end);
    const places = Math.max(0, end - point - 1);
    const [whole, fraction] = [digitsAt(bytes, first, point), digitsAt(bytes, point + 1, end)];
    const value =
      whole < 0 || fraction < 0
        ? undefined
        : finish(whole * POWERS[places] + fraction, places, first > start);
    return value ?? otherwise(bytes, start, end);
  };
}

function decimalParser({ precision, scale }: DecimalType, otherwise: FieldParser): FieldParser {
  const limit = POWERS[Math.min(precision, SAFE_DIGITS)];
  return fractionParser((digits, places, isNegative) => {
    const unscaled =
      places <= scale && scale - places <= SAFE_DIGITS ? digits * POWERS[scale - places] : Infinity;
    return unscaled < limit ? (isNegative ? 0 - unscaled : unscaled) : undefined;
  }, otherwise);
}

/** `2024-03-31`. */
function dateParser(otherwise: FieldParser): FieldParser {
  return (bytes, start, end) => {
    if (end - start !== 10 || bytes[start + 4] !== MINUS || bytes[start + 7] !== MINUS) {
      return otherwise(bytes, start, end);
    }
    const year = digitsAt(bytes, start, start + 4);
    const month = digitsAt(bytes, start + 5, start + 7);
    const day = digitsAt(bytes, start + 8, end);
    const isValid = year >= 0 && month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
    return isValid ? toDays(year, month, day) : otherwise(bytes, start, end);
  };
}

/** `2024-03-31 23:59:00`, with up to three more digits. */
function timestampParser(separator: number, hasZone: boolean, otherwise: FieldParser): FieldParser {
  let [lastDate, lastDays] = [-1, 0];
  return (bytes, start, end) => {
    const stop = hasZone ? end - 1 : end;
    const places = Math.max(0, stop - start - 20);
    const isShaped =
      (stop - start === 19 || (places >= 1 && places <= 3 && bytes[start + 19] === POINT)) &&
      (!hasZone || bytes[stop] === CAPITAL_Z) &&
      bytes[start + 4] === MINUS &&
      bytes[start + 7] === MINUS &&
      bytes[start + 10] === separator &&
      bytes[start + 13] === COLON &&
      bytes[start + 16] === COLON;
    if (!isShaped) return otherwise(bytes, start, end);
    const year = digitsAt(bytes, start, start + 4);
    const month = digitsAt(bytes, start + 5, start + 7);
    const day = digitsAt(bytes, start + 8, start + 10);
    const hour = digitsAt(bytes, start + 11, start + 13);
    const minute = digitsAt(bytes, start + 14, start + 16);
    const second = digitsAt(bytes, start + 17, start + 19);
    const fraction = digitsAt(bytes, start + 20, stop);
    if (
      (year | month | day | hour | minute | second | fraction) < 0 ||
      hour > 23 ||
      minute > 59 ||
      second > 59
    ) {
      return otherwise(bytes, start, end);
    }
    const date = year * 10_000 + month * 100 + day;
    if (date !== lastDate) {
      if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) {
        return otherwise(bytes, start, end);
      }
      [lastDate, lastDays] = [date, toDays(year, month, day)];
    }
    return lastDays * DAY + (hour * 3600 + minute * 60 + second) * 1000 + fraction * POWERS[3 - places];
  };
}

/** A whole file may have a T where a space is due. The text parser sees the first, so that it can warn. */
function otherSeparatorParser({ separator }: Reading, hasZone: boolean, otherwise: FieldParser): FieldParser {
  let parse: FieldParser = (bytes, start, end) => {
    parse = timestampParser(separator === 'T' ? SPACE : CAPITAL_T, hasZone, otherwise);
    return otherwise(bytes, start, end);
  };
  return (bytes, start, end) =>
    (bytes[start + 10] === separator.charCodeAt(0) ? otherwise : parse)(bytes, start, end);
}

const SHORT_TEXT = 16;
const CACHE_SIZE = 512;

/** Short texts tend to repeat. A cache saves making each again, and lets state share one copy. */
function stringParser(): FieldParser {
  const cache = new Array<string>(CACHE_SIZE).fill('');
  return (bytes, start, end) => {
    const length = end - start;
    if (length > SHORT_TEXT) return textAt(bytes, start, end);
    let hash = length;
    for (let i = start; i < end; i++) hash = (Math.imul(hash, 31) + bytes[i]) | 0;
    const cached = cache[hash & (CACHE_SIZE - 1)];
    let same = 0;
    if (cached.length === length) {
      while (same < length && cached.charCodeAt(same) === bytes[start + same]) same++;
    }
    if (cached.length === length && same === length) return cached;
    const text = textAt(bytes, start, end);
    // Only ASCII can be compared with bytes.
    if (text.length === length) cache[hash & (CACHE_SIZE - 1)] = text;
    return text;
  };
}

/** For a type that is not composite. Each column has its own, since some remember their last values. */
export function fieldParser(
  field: Field,
  reading: Reading,
  parseText = textParser(field, reading),
): FieldParser {
  const { type } = field;
  const otherwise: FieldParser = (bytes, start, end) => parseText(textAt(bytes, start, end));
  if (isText(type)) return stringParser();
  if (isInteger(type)) return integerParser(INTEGER_BITS[type.kind], otherwise);
  if (type.kind === 'DATE') return dateParser(otherwise);
  if (isTimestamp(type)) {
    const hasZone = type.kind === 'TIMESTAMP_LTZ';
    const other =
      reading.tolerance.isOn && !reading.isSeparatorSet
        ? otherSeparatorParser(reading, hasZone, otherwise)
        : otherwise;
    return timestampParser(reading.separator.charCodeAt(0), hasZone, other);
  }
  if (decimalSeparator(reading) === 'comma') return otherwise;
  if (type.kind === 'DECIMAL') return decimalParser(type, otherwise);
  // The quotient of two exact doubles is rounded correctly.
  if (type.kind === 'DOUBLE') {
    return fractionParser(
      (digits, places, isNegative) => (isNegative ? -digits : digits) / POWERS[places],
      otherwise,
    );
  }
  return otherwise;
}
