import type { Equality } from '../expressions/equality';
import type { Comparator } from '../expressions/ordering';
import type { Packing } from '../expressions/packing';
import type { GroupRange } from '../values/key-groups';
import type { Value } from '../values/value';
import type { KeyNumbering, MapState, SortedState, ValueState } from './state';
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

/** What an entry in a checkpoint does to those before it. The numbers are a stored format. */
export const enum Change {
  /** Takes the place of the entry with its key and member, if there is one. In a timeline, it is one more. */
  Put = 0,
  /** The same, but it becomes the newest member of its key. */
  New = 1,
  Delete = 2,
  /** Removes all members of its key. */
  Clear = 3,
  /** In a timeline: keeps only the key's items from the time in `member` up to, and not with, that in `value`. */
  Trim = 4,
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
  change?: Change,
) => void;

export interface EntrySink {
  readonly add: EntryVisitor;
  readonly isFull: boolean;
}

/** Entries that can be read alone. Each is of one of these key groups, unless it belongs to all tasks. */
export interface Block {
  readonly groups: GroupRange;
  readonly bytes: Buffer;
  /** How many of them hold a value. Only a block that has just been made knows. */
  readonly puts?: number;
}

/** Each of its blocks is valid until the next entry is added. */
export interface BlockSink extends EntrySink {
  takeFull(): Iterable<Block>;
  takeRest(): Iterable<Block>;
}

/** @param entries About how many it will get. */
export type NewBlockSink = (entries: number) => BlockSink;

/** What has changed in a table since the last checkpoint. Expiry is no change. */
export interface Journal {
  /** What it holds that grows for as long as a checkpoint is under way. */
  readonly heldBytes: number;
  /**
   * Ends a period at once, and gives its changes as they are now, however the table changes while they are read. They
   * must be read to their end before the next call.
   */
  freeze(): Iterable<Block>;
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
  /** Starts a journal, from the table as it is; or with no argument, ends it. */
  keepJournal(newSink?: NewBlockSink): Journal | undefined;
  /**
   * As `save`, but the table may change between its steps. It gives at least each entry that has not, so that the
   * journal's changes since its last period make it exact.
   */
  survey(sink: EntrySink): Iterable<void>;

  // For a restore, as far as its kind has such changes.
  delete?(key: Value, member: Value): void;
  clear?(key: Value): void;
  forEach?(key: Value, visit: (member: Value) => void): void;
  /** @param isMeant For a table without a key of its own. Items that fail it stay. */
  trim?(key: Value, from: number, until: number, isMeant?: (item: Value) => boolean): void;
}

export interface TableSpec {
  /** Tables that have the same object here tend to have the same keys. */
  readonly keys: Equality;
  readonly numbering?: KeyNumbering;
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
