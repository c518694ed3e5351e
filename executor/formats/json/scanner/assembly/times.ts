// Dates as `2024-03-31`, and timestamps as `2024-03-31 23:59:00` with up to nine more digits.
import { Node } from '../layout';
import { Byte, byteAt, digitAt } from './bytes';
import { setInteger, setLong } from './cells';

const NO_DATE: i32 = i32.MIN_VALUE;
/** Within so many days of 1970, the nanoseconds fit 64 bits. */
const DAYS_WITH_NANOS: i32 = 100_000;

/** If they are not digits, a number so low that it keeps a year negative. */
function twoDigits(at: usize): i32 {
  return digitAt(at) < 10 && digitAt(at + 1) < 10 ? i32(digitAt(at) * 10 + digitAt(at + 1)) : -10_000;
}

function daysInMonth(year: i32, month: i32): i32 {
  if (month !== 2) return 30 + ((month + (month >> 3)) & 1);
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** Since 1970. */
function parseDays(at: usize): i32 {
  const year = twoDigits(at) * 100 + twoDigits(at + 2);
  const month = twoDigits(at + 5);
  const day = twoDigits(at + 8);
  if (byteAt(at + 4) !== Byte.Minus || byteAt(at + 7) !== Byte.Minus) return NO_DATE;
  if (year < 1 || month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return NO_DATE;
  // Counted from March, so that a leap day is the last of its year.
  const years = u32(month > 2 ? year : year - 1);
  const months = u32(month > 2 ? month - 3 : month + 9);
  return i32(years * 365 + years / 4 - years / 100 + years / 400 + (153 * months + 2) / 5) + day - 719_469;
}

// The ten bytes of the last date, which is mostly that of the next value too.
let lastHead: u64 = 0;
let lastTail: u32 = 0;
let lastDays: i32 = NO_DATE;

function daysAt(at: usize): i32 {
  if (load<u64>(at) !== lastHead || load<u16>(at + 8) !== lastTail) {
    lastHead = load<u64>(at);
    lastTail = load<u16>(at + 8);
    lastDays = parseDays(at);
  }
  return lastDays;
}

/** @param at After the opening quote. */
export function readDate(at: usize, slot: usize): usize {
  const days = daysAt(at);
  if (days === NO_DATE || byteAt(at + 10) !== Byte.Quote) return 0;
  setInteger(slot, days);
  return at + 11;
}

/** @param start After the opening quote. */
export function readTimestamp(node: usize, start: usize, slot: usize): usize {
  const days = daysAt(start);
  const hour = u32(inline.always(twoDigits(start + 11)));
  const minute = u32(inline.always(twoDigits(start + 14)));
  const second = u32(inline.always(twoDigits(start + 17)));
  if (days === NO_DATE || byteAt(start + 10) !== load<i32>(node, Node.Separator)) return 0;
  if (byteAt(start + 13) !== Byte.Colon || byteAt(start + 16) !== Byte.Colon) return 0;
  if (hour > 23 || minute > 59 || second > 59) return 0;
  let at = start + 19;
  let nanos: u32 = 0;
  if (byteAt(at) === Byte.Point) {
    let missing = 9;
    for (at++; missing > 0 && digitAt(at) < 10; at++, missing--) nanos = nanos * 10 + digitAt(at);
    for (; missing >= 3; missing -= 3) nanos *= 1000;
    for (; missing > 0; missing--) nanos *= 10;
  }
  if (load<bool>(node, Node.HasZone) && byteAt(at++) !== Byte.UpperZ) return 0;
  if (byteAt(at) !== Byte.Quote) return 0;
  const seconds = i64(days) * 86_400 + i64(hour * 3600 + minute * 60 + second);
  if (!load<bool>(node, Node.KeepsNanos) || nanos % 1_000_000 === 0) {
    setInteger(slot, seconds * 1000 + i64(nanos / 1_000_000));
  } else if (abs(days) < DAYS_WITH_NANOS) setLong(slot, seconds * 1_000_000_000 + i64(nanos), 0);
  else return 0;
  return at + 1;
}
