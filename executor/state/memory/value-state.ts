import type { Packing } from '../../expressions/packing';
import type { Value } from '../../values/value';
import type { ValueState } from '../state';
import type { EntrySink } from '../table';
import { ValueColumn } from './columns';
import type { Keys } from './key-set';
import type { Lifetimes } from './lifetimes';
import { MemoryTable } from './memory-table';
import { NONE } from './slots';

export class MemoryValueState<V extends Value> extends MemoryTable implements ValueState<V> {
  private readonly values: ValueColumn<V>;

  constructor(
    private readonly keys: Keys,
    packing: Packing | undefined,
    lifetimes: Lifetimes,
  ) {
    super(lifetimes);
    this.values = new ValueColumn(packing);
  }

  get(key: Value): V | undefined {
    const slot = this.keys.find(key);
    return slot === NONE ? undefined : this.values.get(slot);
  }

  set(key: Value, value: V): void {
    let slot = this.keys.find(key);
    if (slot === NONE) this.lifetimes.born((slot = this.keys.add(key)));
    else this.lifetimes.written(slot);
    this.values.set(slot, value);
  }

  delete(key: Value): void {
    const slot = this.keys.find(key);
    if (slot !== NONE) this.remove(slot);
  }

  *save(sink: EntrySink): Iterable<void> {
    const { keys, values, lifetimes } = this;
    for (const slot of keys.slotsInUse()) {
      sink.add(keys.keyAt(slot), null, values.get(slot), lifetimes.timeOf(slot), 1);
      if (sink.isFull) yield;
    }
  }

  protected insert(key: Value, _member: Value, value: Value): void {
    this.set(key, value as V);
  }

  remove(slot: number): void {
    this.lifetimes.removed(slot);
    this.values.set(slot, null);
    this.keys.remove(slot);
  }
}
