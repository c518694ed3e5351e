import type { Value } from '../../values/value';
import type { EntrySink, Table, Tally } from '../table';
import type { QueueState } from '../timeline';
import { ValueColumn } from './columns';
import type { Keys } from './key-set';
import { grown, GROWTH, INITIAL_CAPACITY, NONE, Slots } from './slots';

/** The items of a key form a list of slots, each with the next as its one integer. The key's links are the two ends. */
export class MemoryQueueState<V extends Value> implements QueueState<V>, Table {
  size = 0;
  private readonly slots = new Slots(1);
  private readonly items = new ValueColumn<V>();
  private times = new Float64Array(INITIAL_CAPACITY);

  constructor(
    private readonly keys: Keys,
    private readonly tally: Tally,
  ) {}

  add(key: Value, time: number, item: V): void {
    const { keys } = this;
    const slot = this.slots.allocate();
    if (slot === this.times.length) this.times = grown(this.times, slot * GROWTH);
    this.times[slot] = time;
    this.items.set(slot, item);
    let owner = keys.find(key);
    if (owner === NONE) keys.setFirstLink((owner = keys.add(key)), slot);
    else this.slots.cells[keys.secondLink(owner)] = slot;
    keys.setSecondLink(owner, slot);
    this.size++;
    this.tally.add();
  }

  dropThrough(key: Value, time: number, visit?: (item: V) => void): void {
    const { keys, slots, items, times } = this;
    const owner = keys.find(key);
    if (owner === NONE) return;
    let slot = keys.firstLink(owner);
    for (let next; slot !== NONE && times[slot] <= time; slot = next) {
      next = slots.cells[slot];
      visit?.(items.get(slot));
      items.set(slot, null);
      slots.release(slot);
      this.size--;
      this.tally.entries--;
    }
    keys.setFirstLink(owner, slot);
    if (slot === NONE) keys.remove(owner);
  }

  expire(): number {
    return Infinity;
  }

  *save(sink: EntrySink): Iterable<void> {
    const { keys } = this;
    for (const owner of keys.slotsInUse()) {
      const key = keys.keyAt(owner);
      for (let slot = keys.firstLink(owner); slot !== NONE; slot = this.slots.cells[slot]) {
        sink.add(key, this.times[slot], this.items.get(slot), 0, 1);
        if (sink.isFull) yield;
      }
    }
  }

  restore(key: Value, time: Value, item: Value): void {
    this.add(key, time as number, item as V);
  }
}
