import type { Packing } from '../../expressions/packing';
import type { Value } from '../../values/value';
import type { KeyBookmarks, ValueState } from '../state';
import type { EntrySink } from '../table';
import { ValueColumn } from './columns';
import type { Keys } from './key-set';
import type { Lifetimes } from './lifetimes';
import { MemoryTable } from './memory-table';
import { NONE } from './slots';

export class MemoryValueState<V extends Value> extends MemoryTable implements ValueState<V> {
  private readonly values: ValueColumn<V>;

  constructor(keys: Keys, packing: Packing | undefined, lifetimes: Lifetimes) {
    super(keys, lifetimes);
    this.values = new ValueColumn(packing);
  }

  get bookmarks(): KeyBookmarks | undefined {
    return this.keys.shared;
  }

  get(key: Value): V | undefined {
    const slot = this.keys.find(key);
    return slot === NONE ? undefined : this.handOut(slot, this.values.get(slot));
  }

  set(key: Value, value: V): void {
    let slot = this.keys.find(key);
    if (slot === NONE) this.born((slot = this.keys.add(key)));
    else this.changing(slot);
    this.values.set(slot, value);
  }

  delete(key: Value): void {
    const slot = this.keys.find(key);
    if (slot !== NONE) this.deleteSlot(slot, key, null);
  }

  protected first(owner: number): number {
    return owner;
  }

  protected next(): number {
    return NONE;
  }

  protected ownerOf(slot: number): number {
    return slot;
  }

  protected write(slot: number, key: Value, sink: Pick<EntrySink, 'add'>): void {
    sink.add(key, null, this.values.get(slot), this.lifetimes.timeOf(slot), 1);
  }

  protected insert(key: Value, _member: Value, value: Value): void {
    this.set(key, value as V);
  }

  protected release(slot: number): void {
    this.lifetimes.removed(slot);
    this.values.set(slot, null);
    this.keys.remove(slot);
  }
}
