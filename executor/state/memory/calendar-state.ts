import TinyQueue from 'tinyqueue';
import type { Value } from '../../values/value';
import type { EntrySink, Table, Tally } from '../table';
import type { CalendarState } from '../timeline';
import { ValueColumn } from './columns';
import { HashTable } from './hash-table';
import type { Equality } from '../../expressions/equality';
import { NONE } from './slots';

const TIMES: Equality = { hash: (time) => (time as number) | 0, equal: (a, b) => a === b };

/** An array of items for each time, found by its hash, and a heap of the times. Nothing moves for an item out of order. */
export class MemoryCalendarState<V extends Value> implements CalendarState<V>, Table {
  size = 0;
  private readonly times = new HashTable(TIMES);
  private readonly items = new ValueColumn<V[]>();
  private readonly order = new TinyQueue<number>([], (a, b) => a - b);
  /** A distance from it is mostly a small integer, which is the quickest kind of key. */
  private origin = 0;

  constructor(private readonly tally: Tally) {}

  add(absolute: number, item: V): boolean {
    if (this.size++ === 0) this.origin = Math.abs(absolute) < 2 ** 51 ? absolute : 0;
    this.tally.add();
    const distance = absolute - this.origin;
    const time = (distance | 0) === distance ? distance | 0 : distance;
    const slot = this.times.find(time);
    if (slot !== NONE) {
      this.items.get(slot).push(item);
      return false;
    }
    this.items.set(this.times.add(time), [item]);
    this.order.push(time);
    return true;
  }

  firstTime(): number {
    return this.origin + (this.order.peek() ?? Infinity);
  }

  takeFirst(): V[] {
    const slot = this.times.find(this.order.pop() as number);
    const items = this.items.get(slot);
    this.items.set(slot, null);
    this.times.remove(slot);
    this.size -= items.length;
    this.tally.entries -= items.length;
    return items;
  }

  expire(): number {
    return Infinity;
  }

  *save(sink: EntrySink): Iterable<void> {
    for (const time of Float64Array.from(this.order.data).sort()) {
      for (const item of this.items.get(this.times.find(time))) {
        sink.add(null, this.origin + time, item, 0, 1);
        if (sink.isFull) yield;
      }
    }
  }

  restore(_key: Value, time: Value, item: Value): void {
    this.add(time as number, item as V);
  }
}
