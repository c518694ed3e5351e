import type { Equality } from '../expressions/equality';
import type { Comparator } from '../expressions/ordering';
import type { Packing } from '../expressions/packing';
import type { Value } from '../values/value';
import type { MapState, SortedState, ValueState } from './state';
import type { CalendarState, QueueState, TimelineState } from './timeline';

/** The metrics of one scope, over all of its tables. */
export class Tally {
  entries = 0;
  peakEntries = 0;
  expired = 0;

  add(): void {
    if (++this.entries > this.peakEntries) this.peakEntries = this.entries;
  }
}

/**
 * An entry, as a checkpoint has it for any back end.
 * @param member Null in a value state; the time in a timeline.
 * @param writtenAt Zero in a timeline.
 * @param weight One, but in a sorted state.
 */
export type EntryVisitor = (
  key: Value,
  member: Value,
  value: Value,
  writtenAt: number,
  weight: number,
) => void;

export interface EntrySink {
  readonly add: EntryVisitor;
  readonly isFull: boolean;
}

/** The runtime's side of one value state, map state, sorted state or timeline. */
export interface Table {
  readonly size: number;
  /** Drops the entries that are due, and returns the earliest time at which another can be. */
  expire(): number;
  /** Gives every entry, those of a key together and in order. It yields whenever the sink is full. */
  save(sink: EntrySink): Iterable<void>;
  /** Takes entries in the order of `save`. */
  readonly restore: EntryVisitor;
  endRestore?(): void;
}

export interface TableSpec {
  /** Tables that have the same object here tend to have the same keys. */
  readonly keys: Equality;
  /** If a shape was declared: for the values, or in a sorted state for the members. */
  readonly packing?: Packing;
  readonly ttlMs: number;
  readonly clock: { readonly now: number };
  readonly tally: Tally;
}

/** Where entries live. Creating one, or a table of it, touches nothing. */
export interface Backend {
  value<V extends Value>(spec: TableSpec): ValueState<V> & Table;
  map<V extends Value>(spec: TableSpec, members: Equality, isSeldomListed: boolean): MapState<V> & Table;
  sorted<V extends Value>(spec: TableSpec, compare: Comparator): SortedState<V> & Table;
  timeline<V extends Value>(spec: TableSpec): TimelineState<V> & Table;
  queue<V extends Value>(spec: TableSpec): QueueState<V> & Table;
  calendar<V extends Value>(spec: TableSpec): CalendarState<V> & Table;
  open?(): Promise<void>;
  close?(): Promise<void>;
}
