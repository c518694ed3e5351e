import { type DateField, type DatePart, quote, readParsingPattern, StreamplanError } from '../../schema';
import { lengthOf } from './characters';
import { DAY_NAMES, MONTH_NAMES, SAME_LETTERS } from './date-formatter';
import { DAY, daysInMonth, floorMod, millisOf, toDays, toTimestamp, weekdayOf } from './datetime';
import { readDigits } from './datetime-text';
import type { TimeZone } from './time-zone';
import type { Timestamp } from './value';

const LETTERS = ['y', 'Y', 'M', 'd', 'D', 'E', 'H', 'k', 'K', 'h', 'a', 'm', 's', 'S', 'X'] as const;

/** What was read, by pattern letter. `S` is in nanoseconds, and `X`, the offset, in milliseconds. */
type Fields = Record<(typeof LETTERS)[number], number | undefined>;

/** Objects of one shape are much faster to read than ones that gain their keys one by one. */
function fieldsOf(values: readonly (number | undefined)[]): Fields {
  const [y, Y, M, d, D, E, H, k, K, h, a, m, s, S, X] = values;
  return { y, Y, M, d, D, E, H, k, K, h, a, m, s, S, X };
}

/** A field's place in a regular expression, and how its text becomes a number. */
interface Capture {
  readonly source: string;
  readonly letter: string;
  readonly read: (text: string) => number;
  /** For a number: the same as `read`, from the value of exactly as many digits as the pattern has letters. */
  readonly ofDigits?: (value: number) => number;
}

/** Where a number lies in a text that has one digit for each letter of the pattern. */
interface Column {
  readonly start: number;
  readonly end: number;
  readonly slot: number;
  readonly ofDigits: (value: number) => number;
}

const asWritten = (value: number): number => value;

const NUMERIC_LETTERS = 'uyYMDdHkKhmsSn';

function readOffset(text: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d?):?(\d\d)?/.exec(text) ?? [];
  return (sign === '-' ? -60_000 : 60_000) * (Number(hours) * 60 + Number(minutes));
}

/** In hours. CST, IST and BST are left out, since in Java their meaning depends on the session's zone. */
const ZONE_NAMES: ReadonlyMap<string, number> = new Map(
  Object.entries({
    ...{ UTC: 0, GMT: 0, WET: 0, WEST: 1, CET: 1, CEST: 2, EET: 2, EEST: 3, JST: 9, KST: 9 },
    ...{ EST: -5, EDT: -4, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7, AKST: -9, AKDT: -8, HST: -10 },
    ...{ AEST: 10, AEDT: 11, NZST: 12, NZDT: 13 },
  }),
);

function readZone(text: string): number {
  if (/\d/.test(text)) return readOffset(text);
  const hours = ZONE_NAMES.get(text.toUpperCase());
  if (hours !== undefined) return hours * 3_600_000;
  throw new StreamplanError('unsupported', `Reading the zone name ${quote(text)} is not supported.`, {
    hint: 'REPLACE it with an offset, such as GMT-06:00.',
  });
}

function named(letter: string, names: readonly string[], count: number, isOld: boolean): Capture {
  const short = names.map((name) => name.slice(0, 3));
  const spellings = isOld ? [...names, ...short] : count < 4 ? short : names;
  const read = (text: string): number =>
    short.findIndex((name) => name.toLowerCase() === text.slice(0, 3).toLowerCase());
  return { source: spellings.join('|'), letter, read: letter === 'M' ? (text) => read(text) + 1 : read };
}

/** The fields that both of Java's classes read alike; undefined for a number. */
function wordCapture({ letter, count }: DateField, isOld: boolean): Capture | undefined {
  if (letter === 'M' && count > 2) return named('M', MONTH_NAMES, count, isOld);
  if (letter === 'E') return named('E', DAY_NAMES, count, isOld);
  if (letter === 'a') return named('a', ['AM', 'PM'], count, isOld);
  if (letter === 'z') {
    return { source: '[+-]\\d{4}|GMT[+-]\\d\\d?:\\d\\d|[a-z]{2,}', letter: 'X', read: readZone };
  }
  if ('XxZ'.includes(letter)) {
    const digits =
      letter === 'Z' && count < 4
        ? '\\d{4}'
        : ['\\d\\d(?:\\d\\d)?', '\\d{4}', '\\d\\d:\\d\\d'][count > 3 ? count - 3 : count - 1];
    const others = letter === 'X' || count === 5 ? '|Z' : isOld ? '|GMT(?:[+-]\\d\\d?:\\d\\d)?|UTC' : '';
    return { source: `[+-]${digits}${others}`, letter: 'X', read: readOffset };
  }
  return undefined;
}

function numberCapture(source: string, letter: string, ofDigits = asWritten): Capture {
  return { source, letter, read: (text) => ofDigits(Number(text)), ofDigits };
}

function strictNumber({ letter, count }: DateField): Capture {
  if (letter === 'S') {
    const unit = 10 ** Math.max(0, 9 - count);
    return numberCapture(`\\d{${count}}`, letter, (value) => value * unit);
  }
  const isYear = 'uyY'.includes(letter);
  const isFixed = isYear ? count === 2 || count > 3 : count > 1 && letter !== 'D' && letter !== 'n';
  return numberCapture(
    `\\d{${count}${isFixed ? '' : ',9'}}`,
    { u: 'y', n: 'S' }[letter] ?? letter,
    isYear && count === 2 ? (value) => 2000 + value : asWritten,
  );
}

/** A number takes all the digits that there are, unless another number follows it directly. */
function lenientNumber({ letter, count }: DateField, next: DatePart | undefined): Capture {
  const isCrowded =
    next?.kind === 'field' &&
    NUMERIC_LETTERS.includes(next.letter) &&
    (next.letter !== 'M' || next.count < 3);
  const source = isCrowded ? `\\d{${count}}` : '-?\\d{1,9}(?!\\d)';
  if (letter === 'S') return numberCapture(source, letter, (value) => value * 1e6);
  if (letter !== 'y' || count > 2) return numberCapture(source, letter);
  // Java's century starts 80 years before today. A fixed one keeps a job repeatable.
  return {
    source,
    letter,
    read: (text) => (/^\d\d$/.test(text) ? 1946 + floorMod(Number(text) - 46, 100) : Number(text)),
  };
}

/** A letter that has no bearing on the result gets a slot beyond the others. */
function slotOf({ letter }: Capture): number {
  const slot = LETTERS.findIndex((each) => each === letter);
  return slot < 0 ? LETTERS.length : slot;
}

/**
 * For a pattern of numbers and fixed text, such as `yyyy-MM-dd`: fills the slots from a text that has one digit
 * for each letter, with no regular expression. It returns false for any other text.
 */
function columnReader(
  parts: readonly DatePart[],
  captures: readonly Capture[],
  values: (number | undefined)[],
): ((text: string) => boolean) | undefined {
  const columns: Column[] = [];
  const marks: { readonly at: number; readonly code: number }[] = [];
  let length = 0;
  for (const part of parts) {
    if (part.kind === 'text' && !/\d/.test(part.text)) {
      for (let i = 0; i < part.text.length; i++) marks.push({ at: length++, code: part.text.charCodeAt(i) });
      continue;
    }
    const capture = captures.at(columns.length);
    if (part.kind !== 'field' || part.count > 9 || !capture?.ofDigits) return undefined;
    columns.push({
      start: length,
      end: (length += part.count),
      slot: slotOf(capture),
      ofDigits: capture.ofDigits,
    });
  }
  return (text) => {
    if (lengthOf(text) !== length) return false;
    for (const { at, code } of marks) if (String.prototype.charCodeAt.call(text, at) !== code) return false;
    for (const { start, end, slot, ofDigits } of columns) {
      const value = readDigits(text, start, end);
      if (value < 0) return false;
      values[slot] = ofDigits === asWritten ? value : ofDigits(value);
    }
    return true;
  };
}

function fieldReader(pattern: string, isOld: boolean): (text: string) => Fields | undefined {
  const captures: Capture[] = [];
  const sourceOf = (parts: readonly DatePart[]): string =>
    parts
      .map((part, i) => {
        if (part.kind === 'optional') return `(?:${sourceOf(part.parts)})?`;
        if (part.kind === 'text') return part.text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
        const field = { ...part, letter: SAME_LETTERS[part.letter] ?? part.letter };
        const capture =
          wordCapture(field, isOld) ?? (isOld ? lenientNumber(field, parts[i + 1]) : strictNumber(field));
        captures.push(capture);
        return `${isOld ? '[ \\t]*' : ''}(${capture.source})`;
      })
      .join('');
  const parts = readParsingPattern(pattern, isOld ? 'SimpleDateFormat' : 'DateTimeFormatter');
  const source = sourceOf(parts);
  const regex = isOld ? new RegExp(`^${source}`, 'i') : new RegExp(`^${source}$`);
  const slots = captures.map(slotOf);
  const values = new Array<number | undefined>(LETTERS.length + 1).fill(undefined);
  const readColumns = columnReader(parts, captures, values);
  return (text) => {
    if (readColumns?.(text)) return fieldsOf(values);
    const found = regex.exec(text);
    if (!found) return undefined;
    for (const slot of slots) values[slot] = undefined;
    for (let i = 0; i < slots.length; i++) {
      if (found[i + 1] !== undefined) values[slots[i]] = captures[i].read(found[i + 1]);
    }
    return fieldsOf(values);
  };
}

function hourOf({ H, k, K, h, a = 0 }: Fields): number {
  return H ?? (k === 24 ? 0 : k) ?? (K ?? (h === 12 ? 0 : h) ?? 0) + 12 * a;
}

function clockMillis(fields: Fields): number {
  const { m = 0, s = 0, S = 0 } = fields;
  return ((hourOf(fields) * 60 + m) * 60 + s) * 1000 + Math.floor(S / 1e6);
}

function isInRange({ M = 1, d = 1, D = 1, H = 0, k = 0, K = 0, h = 0, m = 0, s = 0 }: Fields): boolean {
  const isDate = M >= 1 && M <= 12 && d >= 1 && d <= 31 && D >= 1 && D <= 366;
  return isDate && H <= 24 && k <= 24 && K <= 11 && h <= 12 && m <= 59 && s <= 59;
}

/**
 * Reads as DateTimeFormatter does: the whole text, with each field in its range. A day beyond the month's end
 * is its last. The result is the local time as written, whatever offset follows it.
 */
export function strictParser(pattern: string): (text: string) => Timestamp | undefined {
  const read = fieldReader(pattern, false);
  return (text) => {
    const fields = read(text);
    if (!fields || !isInRange(fields)) return undefined;
    // Without AM or PM, an hour of the half day says nothing.
    if (fields.a === undefined) fields.h = fields.K = undefined;
    const { y = 1970, M = 1, d = 1, D, E, S = 0 } = fields;
    const days = D === undefined ? toDays(y, M, Math.min(d, daysInMonth(y, M))) : toDays(y, 1, D);
    const clock = clockMillis(fields);
    const isWrongDay = E !== undefined && fields.y !== undefined && E !== weekdayOf(days);
    return clock > DAY || isWrongDay ? undefined : toTimestamp(days * DAY + clock, S % 1e6);
  };
}

/** Reads an instant as SimpleDateFormat does: text may follow, and a field beyond its range carries over. */
export function lenientParser(pattern: string): (text: string, zone: TimeZone) => number | undefined {
  const read = fieldReader(pattern, true);
  return (text, zone) => {
    const fields = read(text);
    if (!fields) return undefined;
    const { y = 1970, Y, M = 1, d = 1, D, X } = fields;
    // A week-based year alone means the first day of its first week, whatever month and day come with it.
    const days =
      Y !== undefined
        ? toDays(Y, 1, 1) - weekdayOf(toDays(Y, 1, 1))
        : D !== undefined
          ? toDays(y, 1, D)
          : toDays(y + Math.floor((M - 1) / 12), floorMod(M - 1, 12) + 1, d);
    const local = days * DAY + clockMillis(fields);
    if (!Number.isSafeInteger(local)) return undefined;
    return X === undefined ? millisOf(zone.toInstant(local, 'later')) : local - X;
  };
}
