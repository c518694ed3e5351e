import { addMillis, DAY, millisOf } from './datetime';
import type { Timestamp } from './value';

const MAX_CACHED_DAYS = 100_000;

function parseOffset(text: string): number | undefined {
  const match = /^(?:UTC|GMT)?(?:([+-])(\d\d):(\d\d)(?::(\d\d))?)?$/.exec(text);
  if (!match) return undefined;
  const [hours, minutes, seconds] = [2, 3, 4].map((group) => Number(match[group] ?? 0));
  return (match[1] === '-' ? -1000 : 1000) * (hours * 3600 + minutes * 60 + seconds) + 0;
}

/** The offsets in one day of UTC: `before` up to the instant `change`, and then `after`. */
interface DayOffsets {
  readonly day: number;
  readonly before: number;
  readonly change: number;
  /** Absent if the offset changes again that day. */
  readonly after: number | undefined;
}

/** Converts between instants and the local clock. Asking Intl is slow, so each day's answers are kept. */
export class TimeZone {
  private readonly fixedOffset?: number;
  private readonly days = new Map<number, DayOffsets>();
  private lastDay?: DayOffsets;
  private format?: Intl.DateTimeFormat;

  /** @param name A region or an offset. If absent, the zone of this machine. */
  constructor(private readonly name?: string) {
    this.fixedOffset = name === undefined ? undefined : parseOffset(name);
  }

  offsetAt(instant: number): number {
    if (this.fixedOffset !== undefined) return this.fixedOffset;
    const day = Math.floor(instant / DAY);
    if (this.lastDay?.day !== day) this.lastDay = this.days.get(day) ?? this.learnDay(day);
    const { before, change, after } = this.lastDay;
    return instant < change ? before : (after ?? this.lookUp(instant));
  }

  toLocal(instant: Timestamp): Timestamp {
    return addMillis(instant, this.offsetAt(millisOf(instant)));
  }

  /**
   * A skipped hour moves forward by the gap. Of a repeated hour, `java.time` takes the earlier instant and
   * Java's old calendar the later.
   */
  toInstant(local: Timestamp, repeated: 'earlier' | 'later' = 'earlier'): Timestamp {
    const millis = millisOf(local);
    const [before, after] = [this.offsetAt(millis - DAY), this.offsetAt(millis + DAY)];
    const isAfterChange =
      (repeated === 'later' || this.offsetAt(millis - before) !== before) &&
      this.offsetAt(millis - after) === after;
    return addMillis(local, isAfterChange ? -after : -before);
  }

  private learnDay(day: number): DayOffsets {
    let [early, late] = [day * DAY, (day + 1) * DAY];
    const before = this.days.get(day - 1)?.after ?? this.lookUp(early);
    const last = this.days.get(day + 1)?.before ?? this.lookUp(late);
    while (before !== last && late - early > 1) {
      const middle = early + Math.floor((late - early) / 2);
      if (this.lookUp(middle) === before) early = middle;
      else late = middle;
    }
    const after = before === last || this.lookUp(late) === last ? last : undefined;
    const offsets = { day, before, change: late, after };
    if (this.days.size >= MAX_CACHED_DAYS) this.days.clear();
    this.days.set(day, offsets);
    return offsets;
  }

  private lookUp(instant: number): number {
    const date = new Date(Math.max(-8.64e15, Math.min(8.64e15, instant)));
    // Starting Intl takes 10 ms. A Date knows the machine's offsets too, but only in whole minutes.
    if (this.name === undefined && date.getSeconds() === date.getUTCSeconds()) {
      return 0 - date.getTimezoneOffset() * 60_000;
    }
    this.format ??= new Intl.DateTimeFormat('en', { timeZone: this.name, timeZoneName: 'longOffset' });
    const text = this.format.format(date);
    return parseOffset(text.slice(text.indexOf('GMT'))) ?? 0;
  }
}

const zones = new Map<string, TimeZone>();

/** Java's three-letter names that Intl lacks or reads otherwise. */
const ALIASES: ReadonlyMap<string, string> = new Map(
  Object.entries({ EST: '-05:00', MST: '-07:00', HST: '-10:00' }),
);

function findZone(name: string): TimeZone {
  const [, sign, hours, minutes = '00'] = /^GMT([+-])(\d\d?):?(\d\d)?$/.exec(name) ?? [];
  if (sign !== undefined) return new TimeZone(`${sign}${hours.padStart(2, '0')}:${minutes}`);
  try {
    if (/^[A-Z]/.test(name)) new Intl.DateTimeFormat('en', { timeZone: name });
    return new TimeZone(/^[A-Z]/.test(name) ? (ALIASES.get(name) ?? name) : 'UTC');
  } catch {
    return new TimeZone('UTC');
  }
}

/** As `java.util.TimeZone` finds one: a name that it does not know, such as `+08:00`, means UTC. */
export function zoneNamed(name: string): TimeZone {
  const zone = zones.get(name) ?? findZone(name);
  if (zones.size < 1000) zones.set(name, zone);
  return zone;
}
