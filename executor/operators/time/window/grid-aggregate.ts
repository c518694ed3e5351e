import { BOOLEAN } from '../../../../schema';
import type { KeySelector } from '../../../expressions/keys';
import type { OperatorContext } from '../../../contracts/operator';
import type { Emit, Row, RowKind, Value } from '../../../values/value';
import { GroupTable } from './group-table';
import type { Groups } from './groups';
import type { Grid } from './shape';
import { SliceMerger } from './slice-merger';
import type { WindowClock } from './window-clock';

export interface GridSpec {
  readonly groups: Groups;
  readonly key: KeySelector;
  readonly clock: WindowClock;
  readonly timeOf: (row: Row) => number;
}

/** Returns a function that adds a row to the window with some end, or returns false if that has closed. */
export function wholeWindows(
  spec: Omit<GridSpec, 'timeOf'>,
  startOf: (end: number, key: Value) => number,
  context: OperatorContext,
): (end: number, kind: RowKind, row: Row) => boolean {
  const { groups, clock } = spec;
  const keyOf = spec.key.of;
  const windows = new GroupTable('windows', spec, context);
  const open = clock.schedule((end) => {
    windows.drop(end, (key, group) => groups.emit(group, key, startOf(end, key), end));
  });
  return (end, kind, row) => {
    if (clock.isClosed(end)) return false;
    if (windows.add(end, keyOf(row), kind, row)) open(end);
    return true;
  };
}

/** Adds a row to each of its windows. That takes any grid and any aggregate. */
function byWindow(grid: Grid, spec: GridSpec, context: OperatorContext): Emit {
  const { timeOf } = spec;
  const add = wholeWindows(spec, grid.startOf, context);
  return (kind, row) => {
    const time = timeOf(row);
    const last = grid.lastEnd(time);
    for (let end = grid.firstEnd(time); end <= last; end += grid.step) {
      if (!add(end, kind, row) && end === last) context.metrics.countLateRow();
    }
  };
}

/** The first window of a time that is still open. If there is none, the row is counted as late. */
function firstOpenEnd(
  grid: Grid,
  time: number,
  clock: WindowClock,
  context: OperatorContext,
): number | undefined {
  let end = grid.firstEnd(time);
  if (!clock.isClosed(end)) return end;
  if (clock.isClosed(grid.lastEnd(time))) return void context.metrics.countLateRow();
  while (clock.isClosed(end)) end += grid.step;
  return end;
}

/** A slice is kept until its last window has closed. Each window merges the slices that have rows. */
function hopBySlice(grid: Grid, spec: GridSpec, context: OperatorContext): Emit {
  const { groups, clock, timeOf } = spec;
  const keyOf = spec.key.of;
  const slices = new GroupTable('slices', spec, context);
  const totals = new GroupTable('totals', spec, context);
  const sliceEnds = context.state.timeline<number>({
    name: 'sliceEnds',
    keyType: BOOLEAN,
    placement: { by: 'all' },
  });
  const merger = new SliceMerger(grid, slices, sliceEnds, () => new GroupTable('blocks', spec, context));
  // One task may have made a block that another has not, so together they would lack some keys.
  context.state.onRedistribution(() =>
    sliceEnds.update(null, -Infinity, Infinity, (slice) => {
      merger.forget(slice);
      return slice;
    }),
  );
  const open = clock.schedule((end) => {
    const start = grid.startOf(end);
    merger.mergeInto(totals, start, start, end);
    totals.drop(start, (key, total) => groups.emit(total, key, start, end));
    sliceEnds.dropThrough(null, start + grid.step, (slice) => {
      slices.drop(slice);
      merger.forget(slice);
    });
    if (sliceEnds.firstTime(null) <= end) open(end + grid.step);
  });
  return (kind, row) => {
    const time = timeOf(row);
    const end = firstOpenEnd(grid, time, clock, context);
    const slice = grid.firstEnd(time);
    if (end === undefined) return;
    if (end !== slice) merger.forget(slice);
    if (!slices.add(slice, keyOf(row), kind, row)) return;
    if (sliceEnds.at(null, slice) !== slice) sliceEnds.add(null, slice, slice);
    open(end);
  };
}

/** Each step merges one slice into a running total. A row whose own slice has gone joins the next. */
function cumulateBySlice(grid: Grid, spec: GridSpec, context: OperatorContext): Emit {
  const { groups, clock, timeOf } = spec;
  const keyOf = spec.key.of;
  const slices = new GroupTable('slices', spec, context);
  const totals = new GroupTable('totals', spec, context);
  const open = clock.schedule((end) => {
    const start = grid.startOf(end);
    totals.absorb(start, slices, end);
    slices.drop(end);
    totals.forEach(start, (key, total) => groups.emit(total, key, start, end));
    if (end < start + grid.size) open(end + grid.step);
    else totals.drop(start);
  });
  return (kind, row) => {
    const end = firstOpenEnd(grid, timeOf(row), clock, context);
    if (end !== undefined && slices.add(end, keyOf(row), kind, row)) open(end);
  };
}

/** Where windows overlap, a row is added to just one slice of time, and slices are merged as windows close. */
export function aggregateOnGrid(grid: Grid, spec: GridSpec, context: OperatorContext): Emit {
  if (grid.kind === 'tumble' || grid.size % grid.step !== 0 || !spec.groups.isMergeable) {
    return byWindow(grid, spec, context);
  }
  return (grid.kind === 'hop' ? hopBySlice : cumulateBySlice)(grid, spec, context);
}
