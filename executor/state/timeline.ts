import type { RowShape } from '../expressions/packing';
import type { Value } from '../values/value';
import type { Placement } from './state';

/**
 * Under each key, items in order of time, and those of one time in order of arrival. Each item is an entry.
 * Finding a time takes logarithmic time. There is no TTL: the operator drops what time has passed.
 */
export interface TimelineState<V extends Value> {
  /** Returns whether the item is now the first of its key. */
  add(key: Value, time: number, item: V): boolean;
  /** Infinity if the key has no item. */
  firstTime(key: Value): number;
  /** The first time of an item after this one, or Infinity. */
  timeAfter(key: Value, time: number): number;
  /** The last item at or before the time. */
  at(key: Value, time: number): V | undefined;
  /** Puts an item in the place of the one that `at` finds, which must exist. */
  replaceAt(key: Value, time: number, item: V): void;
  /** Drops the item that `at` finds, which must exist. */
  deleteAt(key: Value, time: number): void;
  /** Visits the items between two times, both included. What `visit` returns takes the place of the item. */
  update(key: Value, from: number, to: number, visit: (item: V) => V): void;
  /** Drops the items at or before the time, first to last. `visit` must not use this state. */
  dropThrough(key: Value, time: number, visit?: (item: V) => void): void;
}

// Two narrower kinds, which are quicker. In a checkpoint they are timelines.

/** A timeline whose items come in order of time, and leave in that order. */
export interface QueueState<V extends Value> extends Pick<TimelineState<V>, 'dropThrough'> {
  /** No item of the key may have a later time. */
  add(key: Value, time: number, item: V): void;
}

export interface CalendarDescriptor {
  readonly name: string;
  readonly shape: RowShape;
  readonly placement: Placement;
}

/** A timeline without keys, whose items come in any order, and leave with all the others of their time. */
export interface CalendarState<V extends Value> {
  /**
   * Returns whether the item is the only one of its time.
   * @param note An integer of 31 bits for `takeFirst`. It is no part of the state, and may be lost.
   */
  add(time: number, item: V, note?: number): boolean;
  /** Infinity if there is no item. */
  firstTime(): number;
  /**
   * Removes the items of the first time, which must exist, and returns them in order of arrival.
   * @param notes It may be given their notes, with 0 for one that is lost.
   */
  takeFirst(notes?: number[]): V[];
}
