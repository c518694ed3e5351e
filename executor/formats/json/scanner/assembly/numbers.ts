import { Kind, Node, Tag } from '../layout';
import { Byte, byteAt, digitAt } from './bytes';
import { setInteger, setLong, setNumber } from './cells';
import { skipExponent } from './skip';
import { copyAscii } from './texts';

/** So many digits fit 64 bits without a sign, and one less fit them with one. */
const MOST_DIGITS: i32 = 19;
/** Ten times a number below this one still fits. */
const MULTIPLIABLE: u64 = u64(i64.MAX_VALUE) / 10;

function powerOfTen(exponent: i32): u64 {
  let power: u64 = 1;
  for (let i = 0; i < exponent; i++) power *= 10;
  return power;
}

/** Rounds half away from zero. False if the value does not fit. */
function setDecimal(node: usize, slot: usize, digits: u64, places: i32, sign: i64): bool {
  let missing = load<i32>(node, Node.Scale) - places;
  let unscaled = digits;
  if (missing < 0) unscaled = (digits / powerOfTen(-missing - 1) + 5) / 10;
  for (; missing > 0 && unscaled < MULTIPLIABLE; missing--) unscaled *= 10;
  if (unscaled > load<u64>(node, Node.Largest)) return false;
  if (missing > 0) setLong(slot, sign * i64(unscaled), missing);
  else setInteger(slot, sign * i64(unscaled));
  return true;
}

/** For any numeric kind. The number may be in quotes, as Canal writes all. */
export function readNumber(node: usize, start: usize, slot: usize): usize {
  const isQuoted = byteAt(start) === Byte.Quote;
  const from = start + usize(isQuoted);
  const sign: i64 = byteAt(from) === Byte.Minus ? -1 : 1;
  const first = from + usize(sign < 0);
  let at = first;
  let digits: u64 = 0;
  for (; digitAt(at) < 10; at++) digits = digits * 10 + digitAt(at);
  const whole = i32(at - first);
  const isBelowOne = byteAt(first) === Byte.Zero;
  if (whole === 0 || (isBelowOne && whole > 1)) return 0;
  let places = 0;
  if (byteAt(at) === Byte.Point) {
    for (at++; digitAt(at) < 10; at++, places++) digits = digits * 10 + digitAt(at);
    if (places === 0) return 0;
  }
  const end = inline.always(skipExponent(at));
  if (end === 0 || (isQuoted && byteAt(end) !== Byte.Quote)) return 0;
  const isPlain = end === at && whole + places <= MOST_DIGITS;

  const kind = load<i32>(node, Node.Kind);
  if (kind === Kind.Integer) {
    if (!isPlain || places > 0 || digits > load<u64>(node, Node.Largest)) return 0;
    inline.always(setInteger(slot, sign * i64(digits)));
  } else if (kind === Kind.Decimal) {
    const fits = whole - i32(isBelowOne) <= load<i32>(node, Node.WholeDigits);
    if (!isPlain || !fits || !setDecimal(node, slot, digits, places, sign)) return 0;
  } else if (isPlain && digits < u64(1) << 53) {
    // The quotient of two exact doubles is rounded correctly.
    const value = (f64(sign) * f64(i64(digits))) / f64(i64(powerOfTen(places)));
    setNumber(slot, kind === Kind.Float ? f64(f32(value)) : value);
  } else copyAscii(from, end, slot, kind === Kind.Float ? Tag.FloatDigits : Tag.DoubleDigits);
  return end + usize(isQuoted);
}
