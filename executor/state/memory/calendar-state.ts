import TinyQueue from 'tinyqueue';
import type { Equality } from '../../expressions/equality';
import { originFor, type Packing } from '../../expressions/packing';
import type { Value } from '../../values/value';
import type { EntrySink, Journal, NewBlockSink, Table, Tally } from '../table';
import type { CalendarState } from '../timeline';
import { ValueColumn } from './columns';
import { type Lines, surveyLines, TimelineJournal } from './journal';
import { HashTable } from './hash-table';
import { NONE, Slots } from './slots';

/** For its journal, all items are those of one key. */
const LINE = 1;

// The integers of an item's slot.
const enum Field {
  Next = 0,
  Note = 1,
  Width = 2,
}

const TIMES: Equality = { hash: (time) => (time as number) | 0, equal: (a, b) => a === b };

/**
 * A list of items for each time, found by its hash, and a heap of the times. Nothing moves for an item out of order.
 * A time's links are the two ends of its list.
 */
export class MemoryCalendarState<V extends Value> implements CalendarState<V>, Table, Lines {
  size = 0;
  private journal?: TimelineJournal;
  private readonly times = new HashTable(TIMES);
  private readonly slots = new Slots(Field.Width);
  private readonly items: ValueColumn<V>;
  private order = new TinyQueue<number>([], (a, b) => a - b);
  /** A distance from it is mostly a small integer, which is the quickest kind of key. */
  private origin = 0;

  constructor(
    packing: Packing | undefined,
    private readonly tally: Tally,
  ) {
    this.items = new ValueColumn(packing);
  }

  add(absolute: number, item: V, note = 0): boolean {
    if (this.size === 0) this.journal?.keyBorn(LINE);
    else this.journal?.keyChanging(LINE, absolute);
    if (this.size++ === 0) this.origin = originFor(absolute);
    this.tally.add();
    const distance = absolute - this.origin;
    const time = (distance | 0) === distance ? distance | 0 : distance;
    const { times } = this;
    const slot = this.slots.allocate();
    this.items.set(slot, item);
    this.slots.cells[slot * Field.Width + Field.Note] = note;
    let owner = times.find(time);
    const isNew = owner === NONE;
    if (isNew) {
      times.setFirstLink((owner = times.add(time)), slot);
      this.order.push(time);
    } else {
      this.slots.cells[times.secondLink(owner) * Field.Width + Field.Next] = slot;
    }
    times.setSecondLink(owner, slot);
    return isNew;
  }

  firstTime(): number {
    return this.origin + (this.order.peek() ?? Infinity);
  }

  takeFirst(notes?: number[]): V[] {
    this.journal?.keyChanging(LINE, Infinity);
    const items = this.take(this.order.pop() as number, notes);
    if (this.size === 0) this.journal?.keyRemoving(LINE);
    return items;
  }

  expire(): number {
    return Infinity;
  }

  *save(sink: EntrySink): Iterable<void> {
    for (const time of this.timesFrom(-Infinity)) {
      this.write(time, sink);
      if (sink.isFull) yield;
    }
  }

  restore(_key: Value, time: Value, item: Value): void {
    this.add(time as number, item as V);
  }

  keepJournal(newSink?: NewBlockSink): Journal | undefined {
    return (this.journal = newSink && new TimelineJournal(newSink, this));
  }

  *survey(sink: EntrySink): Iterable<void> {
    yield* surveyLines(this.size > 0 ? [LINE] : [], this, this.journal, sink);
  }

  keyOf(): Value {
    return null;
  }

  firstTimeOf(): number {
    return this.firstTime();
  }

  writeFrom(_slot: number, absolute: number, sink: Pick<EntrySink, 'add'>): void {
    for (const time of this.timesFrom(absolute)) this.write(time, sink);
  }

  trim(_key: Value, from: number, until: number, isMeant: (item: Value) => boolean = () => true): void {
    const { origin, order } = this;
    const isKept = (time: number): boolean => origin + time >= from && origin + time < until;
    const others = order.data.filter((time) => !isKept(time));
    this.order = new TinyQueue(order.data.filter(isKept), (a, b) => a - b);
    for (const [time, items] of others.map((each) => [each, this.take(each)] as const)) {
      for (const item of items) if (!isMeant(item)) this.add(origin + time, item);
    }
  }

  private timesFrom(absolute: number): Float64Array {
    return Float64Array.from(this.order.data.filter((time) => this.origin + time >= absolute)).sort();
  }

  private write(time: number, sink: Pick<EntrySink, 'add'>): void {
    const { times } = this;
    for (let slot = times.firstLink(times.find(time)); slot !== NONE; slot = this.next(slot)) {
      sink.add(null, this.origin + time, this.items.get(slot), 0, 1);
    }
  }

  private next(slot: number): number {
    return this.slots.cells[slot * Field.Width + Field.Next];
  }

  /** The time must have left `order`. */
  private take(time: number, notes?: number[]): V[] {
    const owner = this.times.find(time);
    const items: V[] = [];
    for (let slot = this.times.firstLink(owner); slot !== NONE; slot = this.next(slot)) {
      items.push(this.items.get(slot));
      notes?.push(this.slots.cells[slot * Field.Width + Field.Note]);
      this.items.set(slot, null);
      this.slots.release(slot);
    }
    this.times.remove(owner);
    this.size -= items.length;
    this.tally.entries -= items.length;
    return items;
  }
}
