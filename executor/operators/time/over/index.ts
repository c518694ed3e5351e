import { isOrderedByValue } from '../../../../schema';
import { keySelector, type KeySelector } from '../../../expressions/keys';
import type { Operator, OperatorContext, OperatorFactory } from '../../../contracts/operator';
import type { KeyBookmarks } from '../../../state/state';
import type { Emit, Row, Value } from '../../../values/value';
import { KeyedTimers, type Retention, retention } from '../keyed-timers';
import { orderingTime, requireInserts, type TimeDomain } from '../time-domain';
import { waitingRows } from '../waiting-rows';
import { inOrderOfValue } from './by-value';
import { type Frame, type OverSpec, readFrame } from './frame';
import { Partitions } from './partitions';
import { rowsByKey, visitByBookmarks } from './rows-by-key';

interface Over {
  readonly spec: OverSpec;
  readonly frame: Frame;
  readonly key: KeySelector;
  readonly domain: TimeDomain;
  readonly context: OperatorContext;
}

/** On processing time, only a bounded RANGE has anything to wait for. */
function onArrival({ spec, frame, key, domain, context }: Over): Operator {
  const isBounded = frame.reach < Infinity;
  // Flink gives this one frame a plain TTL.
  const state = context.state.unlisted(
    'accumulators',
    isBounded ? 0 : context.settings['table.exec.state.ttl'],
  );
  const partitions = new Partitions(spec, frame, key.type, state, context);
  const idleKeys = isBounded ? retention(context, key.type, (id) => partitions.forget(id)) : undefined;
  const receive: Emit = (_kind, row) => {
    const id = key.of(row);
    idleKeys?.touch(id);
    partitions.advance(id, domain.now(), [row]);
  };
  return { inputs: [receive] };
}

interface IdleKeys {
  /** To be called for each row that is taken. */
  readonly keep: (id: Value, time: number) => void;
  /** If that keeps the row's key in state until the row has left. */
  readonly bookmarks?: KeyBookmarks;
}

function forgetIdleKeys({ frame, key, domain, context }: Over, partitions: Partitions): IdleKeys {
  if (!frame.isRows && frame.reach < Infinity) {
    const timers = new KeyedTimers(context, domain, { name: 'idlePartitions', keyType: key.type }, (id) =>
      partitions.forget(id),
    );
    return {
      keep: (id, time) => timers.postpone(id, time + 1, frame.reach),
      // On event time, a row leaves at its time, and so before its key's timer.
      bookmarks: domain.isEventTime ? timers.bookmarks : undefined,
    };
  }
  const idleKeys: Retention | undefined = retention(context, key.type, (id) => {
    // Rows that still wait for the watermark need what came before them.
    if ((newestTimes.get(id) ?? -Infinity) > context.time.watermark) return idleKeys?.touch(id);
    newestTimes.delete(id);
    partitions.forget(id);
  });
  if (!idleKeys) return { keep: () => undefined };
  const newestTimes = context.state
    .unlisted('newestTimes')
    .value<number>({ name: 'times', keyType: key.type });
  return {
    keep(id, time) {
      newestTimes.set(id, Math.max(time, newestTimes.get(id) ?? time));
      idleKeys.touch(id);
    },
  };
}

function inOrderOfTime(over: Over): Operator {
  const { spec, frame, key, domain, context } = over;
  const timeOf = domain.reader(spec.groups[0].orderBy.fields[0].index);
  const partitions = new Partitions(spec, frame, key.type, context.state.unlisted('accumulators'), context);
  const forEachKey = rowsByKey(key, context);
  const waiting = waitingRows(context, domain, key.of, (rows, time, notes) => {
    const advance = (id: Value, peers: Row[]): void => partitions.advance(id, time, peers);
    if (frame.isRows) for (const row of rows) advance(key.of(row), [row]);
    else if (!bookmarks || !visitByBookmarks(rows, notes, key, bookmarks, advance)) forEachKey(rows, advance);
  });
  const { keep, bookmarks } = forgetIdleKeys(over, partitions);
  const receive: Emit = (_kind, row) => {
    const id = key.of(row);
    const time = timeOf(row);
    const isBehind = domain.isEventTime && time <= context.time.watermark;
    if (isBehind && (frame.reach === Infinity || time <= partitions.lastTime(id))) {
      return context.metrics.countLateRow();
    }
    // Timers of one time fire in the order in which they were set, and on processing time these two can tie.
    if (bookmarks) keep(id, time);
    waiting.add(time, row, bookmarks?.of(id));
    if (!bookmarks) keep(id, time);
  };
  return { inputs: [receive], finish: waiting.flush };
}

/**
 * Adds to each row the aggregates over a frame that ends with it.
 *
 * In order of time, it accepts and emits inserts only. An unbounded frame drops rows at or behind the watermark; a bounded one only
 * those that are not after the last row emitted for their key. State: the rows ahead of the watermark, an
 * accumulator for each key, and the rows of a bounded frame.
 */
export const overAggregate: OperatorFactory<'over-aggregate'> = (node, context) => {
  const spec = node.overSpec;
  const frame = readFrame(spec);
  if (isOrderedByValue(node, context.inputFields[0])) return inOrderOfValue(spec, frame, context);
  const domain = orderingTime(context, spec.groups[0].orderBy.fields[0]);
  requireInserts(context, 'OVER');
  const key = keySelector(context.inputFields[0], spec.partition.fields, context.newCode);
  const waits = domain.isEventTime || (!frame.isRows && frame.reach < Infinity);
  return (waits ? inOrderOfTime : onArrival)({ spec, frame, key, domain, context });
};
