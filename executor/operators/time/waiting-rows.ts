import type { OperatorContext } from '../../contracts/operator';
import type { Row, Value } from '../../values/value';
import type { TimeDomain } from './time-domain';

export interface WaitingRows {
  /** @param note See `CalendarState`. */
  readonly add: (time: number, row: Row, note?: number) => void;
  /** Lets every row go. At the end of the input, the clock will not move on to do it. */
  readonly flush: () => void;
}

/**
 * Holds rows until their time has passed, and then hands over those of each time together, in order of arrival.
 * A row that is added behind the watermark waits for the next one. State: the rows.
 * @param keyOf The operator's key.
 */
export function waitingRows(
  context: OperatorContext,
  domain: TimeDomain,
  keyOf: (row: Row) => Value,
  release: (rows: Row[], time: number, notes: number[]) => void,
): WaitingRows {
  const waiting = context.state.calendar<Row>({
    name: 'waitingRows',
    shape: context.inputFields[0],
    placement: { by: 'value', keyIn: (row) => keyOf(row as Row) },
  });
  // More rows can come in the millisecond that the clock is at.
  const delay = domain.isEventTime ? 0 : 1;

  function releaseThrough(limit: number): void {
    for (let time = waiting.firstTime(); time <= limit && time < Infinity; time = waiting.firstTime()) {
      const notes: number[] = [];
      release(waiting.takeFirst(notes), time, notes);
    }
  }

  const timers = domain.timers('waitingRows', 'all', (time) => releaseThrough(time - delay));
  // Nothing reads it, but it has its place in a checkpoint.
  context.state.variables('lastTimer', { time: NaN });
  return {
    add(time, row, note) {
      if (waiting.add(time, row, note)) timers.set(time + delay, null);
    },
    flush: () => releaseThrough(Infinity),
  };
}
