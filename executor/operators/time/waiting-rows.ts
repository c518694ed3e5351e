import { BOOLEAN } from '../../../schema';
import { compileEquality } from '../../expressions/equality';
import type { KeySelector } from '../../expressions/keys';
import type { OperatorContext } from '../../contracts/operator';
import type { Row, Value } from '../../values/value';
import type { TimeDomain } from './time-domain';

export interface WaitingRows {
  readonly add: (time: number, row: Row) => void;
  /** Lets every row go. At the end of the input, the clock will not move on to do it. */
  readonly flush: () => void;
}

/**
 * Holds rows until their time has passed, and then hands over those of each time together, in order of arrival.
 * A row that is added behind the watermark waits for the next one. State: the rows.
 */
export function waitingRows(
  context: OperatorContext,
  domain: TimeDomain,
  release: (rows: Row[], time: number) => void,
): WaitingRows {
  const waiting = context.state.calendar<Row>('waitingRows');
  // More rows can come in the millisecond that the clock is at.
  const delay = domain.isEventTime ? 0 : 1;

  function releaseThrough(limit: number): void {
    for (let time = waiting.firstTime(); time <= limit && time < Infinity; time = waiting.firstTime()) {
      release(waiting.takeFirst(), time);
    }
  }

  const timers = domain.timers('waitingRows', (time) => releaseThrough(time - delay));
  // Nothing reads it, but it has its place in a checkpoint.
  context.state.variables('lastTimer', { time: NaN });
  return {
    add(time, row) {
      if (waiting.add(time, row)) timers.set(time + delay, null);
    },
    flush: () => releaseThrough(Infinity),
  };
}

/** Up to this many, comparing the hashes of each pair of rows is quicker than grouping them in a table. */
const FEW_ROWS = 128;

/** Returns a function that visits some rows key by key, in the order in which the keys first occur. */
export function rowsByKey(
  key: KeySelector,
  context: OperatorContext,
): (rows: Row[], visit: (key: Value, rows: Row[]) => void) => void {
  const lists = context.state
    .unlisted('rowsOfOneTime')
    .map<Row[]>({ name: 'byKey', keyType: BOOLEAN, memberType: key.type });
  const { hash, roughHash = hash } = compileEquality(key.type, context.newCode);
  const ids = Array.from({ length: FEW_ROWS }, (): Value => null);
  const hashes = new Int32Array(FEW_ROWS);

  /** False may also mean that it cannot tell. */
  function haveDifferentKeys(rows: readonly Row[]): boolean {
    if (rows.length > FEW_ROWS) return false;
    // Rows that have waited are no longer in the processor's cache. In a loop this short, it fetches several at once.
    for (let i = 0; i < rows.length; i++) ids[i] = key.of(rows[i]);
    for (let i = 0; i < rows.length; i++) {
      hashes[i] = roughHash(ids[i]);
      for (let earlier = 0; earlier < i; earlier++) if (hashes[earlier] === hashes[i]) return false;
    }
    return true;
  }

  return (rows, visit) => {
    if (rows.length === 1) return visit(key.of(rows[0]), rows);
    if (haveDifferentKeys(rows)) return rows.forEach((row) => visit(key.of(row), [row]));
    for (const row of rows) {
      const id = key.of(row);
      const list = lists.get(null, id) ?? [];
      list.push(row);
      lists.set(null, id, list);
    }
    lists.forEach(null, visit);
    lists.clear(null);
  };
}
