import type { Equality } from '../../expressions/equality';
import type { Value } from '../../values/value';
import type { MapState } from '../state';
import type { EntrySink } from '../table';
import { HashTable } from './hash-table';
import type { Lifetimes } from './lifetimes';
import { MemoryTable } from './memory-table';
import { NONE, ValueColumn } from './slots';

/**
 * All members are in one hash table, so one of a million under a hot key is found at once. Those of a key
 * also form a list: a key's links are its first and last member, and a member's are its next and previous.
 */
export class MemoryMapState<V extends Value> extends MemoryTable implements MapState<V> {
  private readonly keys: HashTable;
  private readonly members: HashTable;
  private readonly values = new ValueColumn<V>();

  constructor(keys: Equality, members: Equality, lifetimes: Lifetimes) {
    super(lifetimes);
    this.keys = new HashTable(keys);
    this.members = new HashTable(members);
  }

  get(key: Value, member: Value): V | undefined {
    const slot = this.find(key, member);
    return slot === NONE ? undefined : this.values.get(slot);
  }

  set(key: Value, member: Value, value: V): void {
    const owner = this.keys.find(key) || this.keys.add(key);
    let slot = this.members.findUnder(owner, member);
    if (slot === NONE) {
      slot = this.members.addUnder(owner, member);
      this.connect(owner, this.keys.secondLink(owner), slot);
      this.connect(owner, slot, NONE);
      this.lifetimes.born(slot);
    } else {
      this.lifetimes.written(slot);
    }
    this.values.set(slot, value);
  }

  delete(key: Value, member: Value): void {
    const slot = this.find(key, member);
    if (slot !== NONE) this.remove(slot);
  }

  forEach(key: Value, visit: (member: Value, value: V) => void): void {
    for (let slot = this.first(key); slot !== NONE;) {
      const next = this.members.firstLink(slot);
      visit(this.members.keyAt(slot), this.values.get(slot));
      slot = next;
    }
  }

  some(key: Value, test: (member: Value, value: V) => boolean): boolean {
    for (let slot = this.first(key); slot !== NONE; slot = this.members.firstLink(slot)) {
      if (test(this.members.keyAt(slot), this.values.get(slot))) return true;
    }
    return false;
  }

  clear(key: Value): void {
    const owner = this.keys.find(key);
    if (owner === NONE) return;
    this.members.removeList(this.keys.firstLink(owner), (slot) => {
      this.lifetimes.removed(slot);
      this.values.set(slot, null);
    });
    this.keys.remove(owner);
  }

  *save(sink: EntrySink): Iterable<void> {
    const { keys, members, values, lifetimes } = this;
    for (const owner of keys.slotsInUse()) {
      const key = keys.keyAt(owner);
      for (let slot = keys.firstLink(owner); slot !== NONE; slot = members.firstLink(slot)) {
        sink.add(key, members.keyAt(slot), values.get(slot), lifetimes.timeOf(slot), 1);
        if (sink.isFull) yield;
      }
    }
  }

  protected insert(key: Value, member: Value, value: Value): void {
    this.set(key, member, value as V);
  }

  remove(slot: number): void {
    const { keys, members } = this;
    const owner = members.ownerAt(slot);
    this.connect(owner, members.secondLink(slot), members.firstLink(slot));
    this.lifetimes.removed(slot);
    this.values.set(slot, null);
    members.remove(slot);
    if (keys.firstLink(owner) === NONE) keys.remove(owner);
  }

  private first(key: Value): number {
    return this.keys.firstLink(this.keys.find(key));
  }

  private find(key: Value, member: Value): number {
    const owner = this.keys.find(key);
    return owner === NONE ? NONE : this.members.findUnder(owner, member);
  }

  /** Makes two members neighbours. NONE stands for an end of the list. */
  private connect(owner: number, previous: number, next: number): void {
    if (previous === NONE) this.keys.setFirstLink(owner, next);
    else this.members.setFirstLink(previous, next);
    if (next === NONE) this.keys.setSecondLink(owner, previous);
    else this.members.setSecondLink(next, previous);
  }
}
