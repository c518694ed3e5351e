import {
  BOOLEAN,
  type PlanType,
  readType,
  StreamplanError,
  timeAttributeOf,
  type Windowing,
} from '../../../../schema';
import type { OperatorContext } from '../../../contracts/operator';
import { DAY } from '../../../values/datetime';
import type { TimeZone } from '../../../values/time-zone';
import type { Row } from '../../../values/value';
import { eventTime, processingTime, type TimeDomain } from '../time-domain';

/** When the local clock shows a time for the last time; or, if it skips that time, when it does so. */
function lastInstantAt(local: number, zone: TimeZone): number {
  const [before, after] = [zone.offsetAt(local - DAY), zone.offsetAt(local + DAY)];
  if (zone.offsetAt(local - after) === after) return local - after;
  if (zone.offsetAt(local - before) === before) return local - before;
  let [low, high] = [local - after, local - before];
  while (low + 1 < high) {
    const middle = Math.floor((low + high) / 2);
    if (zone.offsetAt(middle) === after) high = middle;
    else low = middle;
  }
  return high;
}

/** Windows over TIMESTAMP_LTZ are laid out on the local clock, while watermarks and timers are instants. */
export class WindowClock {
  readonly domain: TimeDomain;
  private readonly zone?: TimeZone;
  // Most rows ask about the same window as the row before.
  private lastEnd = NaN;
  private lastClosing = NaN;

  constructor(
    private readonly context: OperatorContext,
    timeType: PlanType,
  ) {
    const type = readType(timeType);
    const attribute = timeAttributeOf(type);
    if (!attribute) {
      throw new StreamplanError('invalid', 'Its windows are over a column that is not a time attribute.');
    }
    this.domain = attribute === 'ROWTIME' ? eventTime(context) : processingTime(context);
    if (type.kind === 'TIMESTAMP_LTZ') this.zone = context.environment.timeZone;
  }

  /** Reads the local time of rows. */
  reader(column: number): (row: Row) => number {
    const { zone } = this;
    const timeOf = this.domain.reader(column);
    return zone ? (row) => zone.toLocal(timeOf(row)) as number : timeOf;
  }

  /** The `window_time` of a window: its last millisecond. */
  readonly timeOf = (end: number): number => (this.zone ? (this.zone.toInstant(end - 1) as number) : end - 1);

  /** A watermark closes a window at its last millisecond; the clock only after it. */
  closingOf(end: number): number {
    if (end !== this.lastEnd) {
      this.lastEnd = end;
      this.lastClosing =
        (this.zone ? lastInstantAt(end - 1, this.zone) : end - 1) + (this.domain.isEventTime ? 0 : 1);
    }
    return this.lastClosing;
  }

  isClosed(end: number): boolean {
    return this.domain.isEventTime && this.closingOf(end) <= this.context.time.watermark;
  }

  /**
   * Returns a function that has `onClose` called for a window, once however often it is asked. Windows close in
   * order of their ends, even those of a skipped hour, which all close at one instant. State: the open ends.
   */
  schedule(onClose: (end: number) => void): (end: number) => void {
    const open = this.context.state.timeline<number>({
      name: 'openWindows',
      keyType: BOOLEAN,
      placement: { by: 'all' },
    });
    // Each new group asks, and mostly for the window of the one before.
    let knownOpen = NaN;
    const timers = this.domain.timers('windows', 'all', (time) => {
      for (
        let end = open.firstTime(null);
        end < Infinity && this.closingOf(end) <= time;
        end = open.firstTime(null)
      ) {
        open.deleteAt(null, end);
        knownOpen = NaN;
        onClose(end);
      }
    });
    return (end) => {
      if (end === knownOpen) return;
      knownOpen = end;
      if (open.at(null, end) === end) return;
      open.add(null, end, end);
      timers.set(this.closingOf(end), null);
    };
  }
}

/** A column that the windowing's strategy calls for. */
export function windowColumn(
  windowing: Windowing,
  name: 'timeAttributeIndex' | 'windowStart' | 'windowEnd',
): number {
  const column = windowing[name];
  if (column === undefined || column < 0) {
    throw new StreamplanError('invalid', `Its windowing has no "${name}".`);
  }
  return column;
}
