import { DAY, daysInMonth, floorMod, millisOf, nanosOf, toCalendar, toDays, toTimestamp } from './datetime';
import type { Timestamp } from './value';

export function pad(value: number, length: number): string {
  return String(value).padStart(length, '0');
}

/** The number that a few digits spell, or -1 if there is another character among them. */
export function readDigits(text: string, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = String.prototype.charCodeAt.call(text, at) - 0x30;
    if (digit < 0 || digit > 9) return -1;
    value = 10 * value + digit;
  }
  return value;
}

export function formatDate(days: number): string {
  const { year, month, day } = toCalendar(days);
  return `${year < 0 ? '-' : year > 9999 ? '+' : ''}${pad(Math.abs(year), 4)}-${pad(month, 2)}-${pad(day, 2)}`;
}

/** Turns the nine digits of a fraction of a second into the ones to show. */
export type FractionStyle = (digits: string) => string;

export const withoutTrailingZeros: FractionStyle = (digits) => digits.replace(/0+$/, '');
export const inGroupsOfThree: FractionStyle = (digits) => digits.replace(/(000)+$/, '');

/** The time of day of a TIME or a timestamp. */
export function formatClock(value: Timestamp, style: FractionStyle): string {
  const millis = floorMod(millisOf(value), DAY);
  const seconds = Math.floor(millis / 1000);
  const fraction = style(pad((millis % 1000) * 1e6 + nanosOf(value), 9));
  return `${pad(Math.floor(seconds / 3600), 2)}:${pad(Math.floor(seconds / 60) % 60, 2)}:${pad(seconds % 60, 2)}${fraction && '.'}${fraction}`;
}

export function formatTimestamp(value: Timestamp, separator: string, style: FractionStyle): string {
  return formatDate(Math.floor(millisOf(value) / DAY)) + separator + formatClock(value, style);
}

/** `2024-03-01`, with or without the leading zeros. */
export function parseDate(text: string): number | undefined {
  const match = /^(\d{4})-(\d{1,2})-(\d{1,2})$/.exec(text);
  if (!match) return undefined;
  const [year, month, day] = [Number(match[1]), Number(match[2]), Number(match[3])];
  return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month)
    ? toDays(year, month, day)
    : undefined;
}

/** `07:05`, `07:05:00` or `07:05:00.123456789`, as that time on 1 January 1970. */
export function parseClock(text: string): Timestamp | undefined {
  const match = /^([01]?\d|2[0-3]):([0-5]?\d)(?::([0-5]?\d)(?:\.(\d{0,9}))?)?$/.exec(text);
  if (!match) return undefined;
  const nanos = Number((match[4] ?? '').padEnd(9, '0'));
  const seconds = Number(match[1]) * 3600 + Number(match[2]) * 60 + Number(match[3] ?? 0);
  return toTimestamp(seconds * 1000 + Math.floor(nanos / 1e6), nanos % 1e6);
}

export function parseTimestamp(text: string, separator: string): Timestamp | undefined {
  const at = text.indexOf(separator);
  const days = at < 0 ? undefined : parseDate(text.slice(0, at));
  const clock = parseClock(text.slice(at + 1));
  return days === undefined || clock === undefined
    ? undefined
    : toTimestamp(days * DAY + millisOf(clock), nanosOf(clock));
}
