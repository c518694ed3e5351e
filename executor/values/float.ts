import { MINUS, POINT, ZERO } from './ascii';
import { lengthOf } from './characters';

function layOut(value: number, exponential: string): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const isPlain = Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7;
  const [mantissa, exponent] = isPlain ? [String(Number(exponential))] : exponential.split('e');
  return `${mantissa.includes('.') ? mantissa : `${mantissa}.0`}${isPlain ? '' : `E${Number(exponent)}`}`;
}

/**
 * Up to version 18, Java does not look for the shortest spelling of a large whole number that fits a BIGINT. It
 * rounds to the largest power of ten within a quarter of the gap between neighbouring values.
 * @param bits How many significant bits the type has.
 */
function wholeExponential(value: number, bits: number): string | undefined {
  const size = Math.abs(value);
  if (!(size >= 2 ** bits && size < 2 ** 63)) return undefined;
  const exact = BigInt(size);
  const gap = 2 ** (exact.toString(2).length - bits);
  const unit = 10n ** BigInt(String(Math.floor(gap / 4)).length - 1);
  const digits = String(((exact + unit / 2n) / unit) * unit);
  const fraction = digits.slice(1).replace(/0+$/, '') || '0';
  return `${value < 0 ? '-' : ''}${digits[0]}.${fraction}e${digits.length - 1}`;
}

/** As Java spells a double: always with a point, and with an exponent from 1.0E7 up and below 0.001. */
export function formatDouble(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e-3 && size < 1e7) return Number.isInteger(value) ? `${value}.0` : String(value);
  return layOut(value, wholeExponential(value, 53) ?? value.toExponential());
}

/** The same, with the fewest digits that give the same single-precision value. */
export function formatFloat(value: number): string {
  const whole = wholeExponential(value, 24);
  if (whole) return layOut(value, whole);
  let places = 1;
  while (places < 8 && Math.fround(Number(value.toExponential(places))) !== value) places++;
  // Exactly between two spellings, JavaScript takes the larger and Java the even one.
  const longer = value.toExponential(places + 1);
  const isTie = Number(longer) === value && /[02468]5e/.test(longer);
  const shortest = isTie ? longer.replace('5e', 'e') : value.toExponential(places);
  return layOut(value, Number(shortest).toExponential());
}

/** A double holds every integer of so many digits. */
const EXACT_DIGITS = 15;

/** Reads a few digits, with a point or none. They and the power of ten are exact, so the quotient is rounded once. */
function parseShortDouble(text: string): number | undefined {
  const length = lengthOf(text);
  if (length === 0 || length > EXACT_DIGITS) return undefined;
  const start = String.prototype.charCodeAt.call(text, 0) === MINUS ? 1 : 0;
  let digits = 0;
  let divisor = 0;
  for (let i = start; i < length; i++) {
    const code = String.prototype.charCodeAt.call(text, i);
    if (code >= ZERO && code <= ZERO + 9) {
      digits = 10 * digits + code - ZERO;
      divisor *= 10;
    } else if (code === POINT && divisor === 0 && i > start) divisor = 1;
    else return undefined;
  }
  return length === start ? undefined : (start === 0 ? digits : -digits) / (divisor || 1);
}

/** Java's spellings of a double, apart from the hexadecimal ones. */
export function parseDouble(text: string): number | undefined {
  const short = parseShortDouble(text);
  if (short !== undefined) return short;
  const match = /^(?:([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)[fFdD]?|([+-]?(?:Infinity|NaN)))$/.exec(
    text,
  );
  return match ? Number(match[1] ?? match[2]) : undefined;
}

/** A total order, for sorting: -0.0 is below 0.0, and NaN is above everything. */
export function compareDoubles(a: number, b: number): number {
  if (a < b) return -1;
  if (a > b) return 1;
  if (Object.is(a, b)) return 0;
  return Number.isNaN(a) || (Object.is(b, -0) && !Number.isNaN(b)) ? 1 : -1;
}
