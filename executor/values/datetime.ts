import type { Timestamp } from './value';

// As in schema/duration.ts. Code that runs for each row needs constants of its own bundle, which V8 can fold.
export const SECOND = 1000;
export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;
const NANOS_PER_MILLI = 1_000_000n;

export function floorMod(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}

export function daysInMonth(year: number, month: number): number {
  if (month !== 2) return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

// Counting years from March puts the leap day last, so the length of a year has no bearing on its months.
const MARCH_OF_YEAR_ZERO = -719_468;

function firstOfMarch(year: number): number {
  return (
    MARCH_OF_YEAR_ZERO + year * 365 + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400)
  );
}

export function toDays(year: number, month: number, day: number): number {
  const sinceMarch = month > 2 ? month - 3 : month + 9;
  return firstOfMarch(month > 2 ? year : year - 1) + Math.floor((153 * sinceMarch + 2) / 5) + day - 1;
}

export function toCalendar(days: number): { year: number; month: number; day: number } {
  let year = Math.floor((days - MARCH_OF_YEAR_ZERO) / 365.2425) + 1;
  while (firstOfMarch(year) > days) year--;
  const sinceFirst = days - firstOfMarch(year);
  const sinceMarch = Math.floor((5 * sinceFirst + 2) / 153);
  const day = sinceFirst - Math.floor((153 * sinceMarch + 2) / 5) + 1;
  return sinceMarch < 10
    ? { year, month: sinceMarch + 3, day }
    : { year: year + 1, month: sinceMarch - 9, day };
}

/** The day stays, unless the new month is too short for it. */
export function addMonthsToDate(days: number, months: number): number {
  const { year, month, day } = toCalendar(days);
  const total = year * 12 + month - 1 + months;
  const [newYear, newMonth] = [Math.floor(total / 12), floorMod(total, 12) + 1];
  return toDays(newYear, newMonth, Math.min(day, daysInMonth(newYear, newMonth)));
}

/** @param nanos Beyond the millisecond: 0 to 999,999. */
export function toTimestamp(millis: number, nanos: number): Timestamp {
  return nanos === 0 ? millis : BigInt(millis) * NANOS_PER_MILLI + BigInt(nanos);
}

export function nanosOf(timestamp: Timestamp): number {
  return typeof timestamp === 'number' ? 0 : floorMod(Number(timestamp % NANOS_PER_MILLI), 1e6);
}

export function millisOf(timestamp: Timestamp): number {
  return typeof timestamp === 'number'
    ? timestamp
    : Number((timestamp - BigInt(nanosOf(timestamp))) / NANOS_PER_MILLI);
}

export function addMillis(timestamp: Timestamp, millis: number): Timestamp {
  return typeof timestamp === 'number' ? timestamp + millis : timestamp + BigInt(millis) * NANOS_PER_MILLI;
}

export function addMonths(timestamp: Timestamp, months: number): Timestamp {
  const days = Math.floor(millisOf(timestamp) / DAY);
  return addMillis(timestamp, (addMonthsToDate(days, months) - days) * DAY);
}

/** The whole months from `start` to `end`, in milliseconds. The last one counts once its time of day is reached. */
export function monthsBetween(end: number, start: number): number {
  const [endDay, startDay] = [Math.floor(end / DAY), Math.floor(start / DAY)];
  const [early, late] = [Math.min(startDay, endDay), Math.max(startDay, endDay)];
  const [from, to] = [toCalendar(early), toCalendar(late)];
  const touched = (to.year - from.year) * 12 + to.month - from.month;
  const months =
    (addMonthsToDate(early, touched) > late ? touched - 1 : touched) * Math.sign(endDay - startDay);
  const isShort = addMonthsToDate(startDay, months) === endDay && floorMod(end, DAY) < floorMod(start, DAY);
  return months - (isShort ? 1 : 0) + 0;
}

/** 0 for Sunday to 6 for Saturday. */
export function weekdayOf(days: number): number {
  return floorMod(days + 4, 7);
}

export function dayOfYear(days: number): number {
  return days - toDays(toCalendar(days).year, 1, 1) + 1;
}

/** A week belongs to the year of its `anchor` day, and its number counts those days. */
function weekAround(anchor: number): { year: number; week: number } {
  return { year: toCalendar(anchor).year, week: Math.ceil(dayOfYear(anchor) / 7) };
}

/** Weeks start on Monday, and the first holds 4 January. */
export function isoWeekOf(days: number): { year: number; week: number } {
  return weekAround(days - weekdayOf(days - 1) + 3);
}

/** Weeks start on Sunday, and the first holds 1 January. */
export function americanWeekOf(days: number): { year: number; week: number } {
  return weekAround(days - weekdayOf(days) + 6);
}

export function compareTimestamps(a: Timestamp, b: Timestamp): number {
  return millisOf(a) - millisOf(b) || nanosOf(a) - nanosOf(b);
}

/** Drops the digits of the second beyond `precision`. */
export function truncateTimestamp(timestamp: Timestamp, precision: number): Timestamp {
  if (precision >= 3 && typeof timestamp === 'number' && Number.isInteger(timestamp)) return timestamp;
  const [millis, nanos] = [millisOf(timestamp), nanosOf(timestamp)];
  return precision <= 3
    ? millis - floorMod(millis, 10 ** (3 - precision))
    : toTimestamp(millis, nanos - (nanos % 10 ** (9 - precision)));
}
