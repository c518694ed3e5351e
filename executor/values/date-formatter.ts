import { type DateDialect, type DateField, type DatePart, readDatePattern } from '../../schema';
import {
  americanWeekOf,
  DAY,
  dayOfYear,
  HOUR,
  millisOf,
  MINUTE,
  nanosOf,
  SECOND,
  toCalendar,
  weekdayOf,
} from './datetime';
import { pad } from './datetime-text';
import type { Timestamp } from './value';

export const MONTH_NAMES =
  'January February March April May June July August September October November December'.split(' ');
export const DAY_NAMES = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

/** Takes the local day, the millisecond in it, the nanoseconds beyond that, and the zone's offset. */
type Piece<T = string> = (days: number, millis: number, nanos: number, offset: number) => T;

type PlainPart = Exclude<DatePart, { kind: 'optional' }>;

const hourOf = (millis: number): number => Math.floor(millis / HOUR);
const quarterOf = (days: number): number => Math.ceil(toCalendar(days).month / 3);

const NUMBERS: Readonly<Record<string, Piece<number>>> = {
  u: (days) => toCalendar(days).year,
  y(days) {
    const { year } = toCalendar(days);
    return year > 0 ? year : 1 - year;
  },
  Y: (days) => americanWeekOf(days).year,
  Q: quarterOf,
  M: (days) => toCalendar(days).month,
  w: (days) => americanWeekOf(days).week,
  W: (days) => Math.ceil((toCalendar(days).day + 6 - weekdayOf(days)) / 7),
  F: (days) => Math.ceil(toCalendar(days).day / 7),
  D: dayOfYear,
  d: (days) => toCalendar(days).day,
  e: (days) => weekdayOf(days) + 1,
  H: (_, millis) => hourOf(millis),
  k: (_, millis) => hourOf(millis) || 24,
  K: (_, millis) => hourOf(millis) % 12,
  h: (_, millis) => hourOf(millis) % 12 || 12,
  m: (_, millis) => Math.floor(millis / MINUTE) % 60,
  s: (_, millis) => Math.floor(millis / 1000) % 60,
  A: (_, millis) => millis,
  n: (_, millis, nanos) => (millis % 1000) * 1e6 + nanos,
  N: (_, millis, nanos) => millis * 1e6 + nanos,
};

/** The stand-alone forms, which English spells no differently. */
export const SAME_LETTERS: Readonly<Record<string, string>> = { L: 'M', q: 'Q', c: 'e' };
const TWO_DIGITS = Array.from({ length: 100 }, (_, value) => pad(value, 2));

function offsetPiece({ letter, count }: DateField, isOld: boolean): Piece {
  const length = letter === 'Z' && (isOld || count < 4) ? 2 : count;
  const isNamed = letter === 'Z' && length === 4;
  const colon = length === 3 || length === 5 || isNamed ? ':' : '';
  return (_days, _millis, _nanos, offset) => {
    if (offset === 0 && (letter === 'X' || (letter === 'Z' && length > 3))) return isNamed ? 'GMT' : 'Z';
    const minutes = Math.floor(Math.abs(offset) / MINUTE);
    const rest = length === 1 && (isOld || minutes % 60 === 0) ? '' : colon + pad(minutes % 60, 2);
    return `${isNamed ? 'GMT' : ''}${offset < 0 ? '-' : '+'}${pad(Math.floor(minutes / 60), 2)}${rest}`;
  };
}

function fieldPiece(field: DateField, isOld: boolean): Piece {
  const { count } = field;
  const letter = SAME_LETTERS[field.letter] ?? field.letter;
  const name = (full: string): string =>
    count < 4 ? full.slice(0, 3) : count === 5 && !isOld ? full[0] : full;
  if ('XxZ'.includes(letter)) return offsetPiece(field, isOld);
  if (letter === 'M' && count > 2) return (days) => name(MONTH_NAMES[toCalendar(days).month - 1]);
  if (letter === 'E' || (letter === 'e' && count > 2)) return (days) => name(DAY_NAMES[weekdayOf(days)]);
  if (letter === 'a') return (_, millis) => (hourOf(millis) < 12 ? 'AM' : 'PM');
  if (letter === 'Q' && count > 2) {
    const spellings = [
      ['Q1', 'Q2', 'Q3', 'Q4'],
      ['1st', '2nd', '3rd', '4th'].map((nth) => `${nth} quarter`),
      [...'1234'],
    ];
    return (days) => spellings[count - 3][quarterOf(days) - 1];
  }
  if (letter === 'G') {
    const eras = isOld || count < 4 ? ['BC', 'AD'] : ['Before Christ', 'Anno Domini'].map(name);
    return (days) => eras[toCalendar(days).year > 0 ? 1 : 0];
  }
  if (letter === 'S') {
    // The old class counts milliseconds, and the new one shows the first digits of the fraction.
    if (isOld || count <= 3) {
      const texts = new Array<string | undefined>(1000);
      const spell = (value: number): string => (isOld ? pad(value, count) : pad(value, 3).slice(0, count));
      return (_, millis) => (texts[millis % 1000] ??= spell(millis % 1000));
    }
    return (_, millis, nanos) => pad((millis % 1000) * 1e6 + nanos, 9).slice(0, count);
  }
  if (letter === 'u' && isOld) return (days) => pad(weekdayOf(days) || 7, count);
  const read = NUMBERS[letter];
  const isYear = 'uyY'.includes(letter);
  if (count === 2 && !'DAnN'.includes(letter)) {
    return (days, millis) => TWO_DIGITS[Math.abs(read(days, millis, 0, 0)) % 100];
  }
  return (days, millis, nanos) => {
    const value = read(days, millis, nanos, 0);
    const isWide = isYear && !isOld && count > 3 && value >= 10 ** count;
    return (value < 0 ? '-' : isWide ? '+' : '') + pad(Math.abs(value), count);
  };
}

function withoutSections(parts: readonly DatePart[]): PlainPart[] {
  return parts.flatMap((part) => (part.kind === 'optional' ? withoutSections(part.parts) : part));
}

/** For how long a part's text stays the same at one offset, in milliseconds. Zero if it shows a fraction of a second. */
function steadinessOf(part: PlainPart): number {
  if (part.kind === 'text') return DAY;
  if ('SAnN'.includes(part.letter)) return 0;
  return part.letter === 's' ? SECOND : 'HkKham'.includes(part.letter) ? MINUTE : DAY;
}

/** The times of a stream are close together, so most have the text of the one before. */
function remembering(piece: Piece, span: number): Piece {
  const last = { start: NaN, offset: 0, text: '' };
  return (days, millis, nanos, offset) => {
    const local = days * DAY + millis;
    if (local >= last.start && local < last.start + span && offset === last.offset) return last.text;
    last.start = Math.floor(local / span) * span;
    last.offset = offset;
    return (last.text = piece(days, millis, nanos, offset));
  };
}

/**
 * Joins parts that all stay the same for `span`. The runs among them that last longer are remembered on their
 * own, so a new second does not spell the date again.
 */
function joined(parts: readonly PlainPart[], [span, ...longer]: readonly number[], isOld: boolean): Piece {
  const pieces: Piece[] = [];
  for (let start = 0, end = 0; start < parts.length; start = end) {
    while (end < parts.length && steadinessOf(parts[end]) > span) end++;
    const first = parts[start];
    end = Math.max(end, start + 1);
    if (end > start + 1) pieces.push(joined(parts.slice(start, end), longer, isOld));
    else pieces.push(first.kind === 'text' ? () => first.text : fieldPiece(first, isOld));
  }
  if (pieces.length === 1 && parts.length > 1) return pieces[0];
  const whole: Piece = (days, millis, nanos, offset) => {
    let text = '';
    for (const piece of pieces) text += piece(days, millis, nanos, offset);
    return text;
  };
  return span === 0 ? whole : remembering(whole, span);
}

/** Spells an instant at an offset by a Java pattern, in American English. */
export function dateFormatter(
  pattern: string,
  dialect: DateDialect,
): (instant: Timestamp, offset: number) => string {
  const parts = withoutSections(readDatePattern(pattern, dialect));
  const piece = joined(parts, [0, SECOND, MINUTE, DAY], dialect === 'SimpleDateFormat');
  return (instant, offset) => {
    const local = millisOf(instant) + offset;
    const days = Math.floor(local / DAY);
    return piece(days, local - days * DAY, nanosOf(instant), offset);
  };
}
