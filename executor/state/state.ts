import type { DataType } from '../../schema';
import type { Comparator } from '../expressions/ordering';
import type { RowShape } from '../expressions/packing';
import type { Row, Value } from '../values/value';

// What an operator may remember. An entry is gone once `now - lastWrite >= ttl`: `set` refreshes it, and
// nothing else does. A value that was read may be changed in place only if it is then `set` again.

/** Brings an operator back to a key with no search, and no look at the key itself. */
export interface KeyBookmarks {
  /** Of a key that the table has. It is above zero, and stays the key's own for as long as the table has the key. */
  of(key: Value): number;
  /** Until `close`, all of the operator's tables with this type of key find the key by its bookmark. */
  open(key: Value, bookmark: number): void;
  close(): void;
}

export interface ValueState<V extends Value> {
  /** Only where they save time. */
  readonly bookmarks?: KeyBookmarks;
  get(key: Value): V | undefined;
  set(key: Value, value: V): void;
  delete(key: Value): void;
}

/** Under each key, a map from members to values. Each member is an entry, and expires on its own. */
export interface MapState<V extends Value> {
  /**
   * The number of the entry that was last found, set or given to `forEach`, if the back end numbers them. An entry keeps
   * it for as long as it exists in this run.
   */
  readonly lastEntry?: number;
  get(key: Value, member: Value): V | undefined;
  set(key: Value, member: Value, value: V): void;
  /** Sets a member only if the key lacks it, and returns whether it did. It is quicker than `get` and `set`. */
  setIfAbsent?(key: Value, member: Value, value: V): boolean;
  delete(key: Value, member: Value): void;
  /** Oldest member first. `visit` may `set` or `delete` the member that it is given, and no other. */
  forEach(key: Value, visit: (member: Value, value: V) => void): void;
  /** The same without the members, which is quicker. */
  forEachValue?(key: Value, visit: (value: V) => void): void;
  /** Visits members, oldest first, until one passes. `test` must not write. */
  some(key: Value, test: (member: Value, value: V) => boolean): boolean;
  clear(key: Value): void;
}

/** A MapState whose members are in order. Each operation takes logarithmic time. */
export interface SortedState<V extends Value> extends Omit<
  MapState<V>,
  'lastEntry' | 'setIfAbsent' | 'forEach' | 'forEachValue' | 'some'
> {
  /** @param weight What the member adds to `weight(key)`: 1 unless given. */
  set(key: Value, member: Value, value: V, weight?: number): void;
  /** The member as it was first set, of one that `get` has just found. */
  stored(key: Value, member: Value): Value;
  /** The sum over the key's members. */
  weight(key: Value): number;
  /** Visits members, from the first or from the last, while `visit` returns true. It must not write. */
  scan(key: Value, visit: (member: Value, value: V) => boolean, isBackwards?: boolean): void;
}

/**
 * TTL advice takes each entry that is read as needed. An operator corrects that here, right after the read and
 * before it uses the scope again. After a read that found nothing, neither does anything.
 */
export interface Needs {
  /** The result would be the same if what was just read had expired. */
  dismiss(): void;
  /** What was just read only goes into the `set` that follows, so it is needed if and when that entry is. */
  defer(): void;
}

/** Which task an entry belongs to, when a job is restored with another parallelism. */
export interface Placement {
  /**
   * - `key`, `member`, `value`: the task that owns the operator's key, which is in that part of the entry.
   * - `all`: every task. Of entries that differ only in their values, which are numbers, the greatest stays.
   * - `task`: none. It is of use only to the task that wrote it, and the others start as if new.
   */
  readonly by: 'key' | 'member' | 'value' | 'all' | 'task';
  /** Finds the operator's key in that part, if it is not the whole of it. */
  readonly keyIn?: (part: Value) => Value;
}

/**
 * Says that a key has a number, by which a back end may find it without a search. It holds for that very array, and not
 * for an equal one. For as long as a table has a key, the key must keep its number, and no other key may have it.
 */
export interface KeyNumbering {
  key: Row | undefined;
  /** From 1, and not much above the count of keys. */
  number: number;
}

/** Declares a table of state. */
export interface StateDescriptor {
  /** Unique in its scope. It decides the table's place in a checkpoint, so it never changes. Dots divide it into a path. */
  readonly name: string;
  readonly keyType: DataType;
  /** By default, the table's key is the operator's: the columns by which its rows are sent to tasks. */
  readonly placement?: Placement;
  /** The same for all of an operator's tables with this type of key. */
  readonly numbering?: KeyNumbering;
}

export interface ValueDescriptor extends StateDescriptor {
  /** If every value is a row of this shape. They then take less memory. */
  readonly shape?: RowShape;
}

export interface MapDescriptor extends ValueDescriptor {
  readonly memberType: DataType;
  /** If members are searched for more often than they are visited. Texts then take less memory and time. */
  readonly isSeldomListed?: boolean;
}

export interface SortedDescriptor extends StateDescriptor {
  readonly compare: Comparator;
  /** If every member is a row of this shape. */
  readonly shape?: RowShape;
}

/** Declares the state that has one TTL: one entry of a node's `state` array. */
export interface StateScope {
  /** Zero means forever. */
  readonly ttlMs: number;
  /** Only while the job runs for TTL advice. */
  readonly needs?: Needs;
  value<V extends Value>(descriptor: ValueDescriptor): ValueState<V>;
  map<V extends Value>(descriptor: MapDescriptor): MapState<V>;
  sorted<V extends Value>(descriptor: SortedDescriptor): SortedState<V>;
}

export interface StateReport {
  readonly name: string;
  readonly ttlMs: number;
  readonly entries: number;
  readonly peakEntries: number;
  readonly expired: number;
  /** Estimated from a sample of the entries. */
  readonly bytes: number;
}

/** A TTL that never runs out. Zero would not do: with it, operators leave out the rows that have not changed. */
export const NEVER_MS = 2 ** 50;
