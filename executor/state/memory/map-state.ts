import type { Equality } from '../../expressions/equality';
import type { Packing } from '../../expressions/packing';
import type { Value } from '../../values/value';
import type { MapState } from '../state';
import type { Change, EntrySink } from '../table';
import { CountColumn } from './columns';
import type { Keys } from './key-set';
import type { Lifetimes } from './lifetimes';
import { MemberLists } from './member-lists';
import { MemoryTable } from './memory-table';
import { NONE } from './slots';

/** The slot of each key owns a list of members. One of a million under a hot key is found at once. */
export class MemoryMapState<V extends Value> extends MemoryTable implements MapState<V> {
  lastEntry = NONE;
  private readonly members: MemberLists;
  private readonly values: CountColumn<V>;
  // An operator mostly reads an entry and then writes it. Any change to the table forgets the key.
  private lastKey: Value | undefined;
  private lastMember: Value = null;
  private lastOwner = NONE;
  private lastSlot = NONE;

  constructor(
    keys: Keys,
    members: Equality,
    isSeldomListed: boolean,
    packing: Packing | undefined,
    lifetimes: Lifetimes,
  ) {
    super(keys, lifetimes);
    this.members = new MemberLists(members, isSeldomListed);
    this.values = new CountColumn(packing);
  }

  get(key: Value, member: Value): V | undefined {
    const slot = (this.lastEntry = this.find(key, member));
    return slot === NONE ? undefined : this.handOut(slot, this.values.get(slot));
  }

  set(key: Value, member: Value, value: V): void {
    const slot = this.findAgain(key, member);
    if (slot === NONE) return this.add(this.lastOwner, key, member, value);
    this.lastKey = undefined;
    this.changing(slot);
    this.values.set((this.lastEntry = slot), value);
  }

  setIfAbsent(key: Value, member: Value, value: V): boolean {
    const owner = this.keys.find(key);
    if (owner !== NONE && this.members.find(owner, member) !== NONE) return false;
    this.add(owner, key, member, value);
    return true;
  }

  delete(key: Value, member: Value): void {
    const slot = this.findAgain(key, member);
    if (slot !== NONE) this.deleteSlot(slot, key, member);
  }

  forEach(key: Value, visit: (member: Value, value: V) => void): void {
    const { members } = this;
    const owner = this.keys.find(key);
    for (let slot = members.first(owner), next; slot !== NONE; slot = next) {
      next = members.next((this.lastEntry = slot));
      visit(members.memberAt(owner, slot), this.handOut(slot, this.values.get(slot)));
    }
  }

  forEachValue(key: Value, visit: (value: V) => void): void {
    const { members } = this;
    const owner = this.keys.find(key);
    const last = members.last(owner);
    for (let slot = members.first(owner), next; slot !== NONE; slot = next) {
      // The link of the last one would be one more wait for memory.
      next = slot === last ? NONE : members.next(slot);
      visit(this.handOut(slot, this.values.get(slot)));
    }
  }

  some(key: Value, test: (member: Value, value: V) => boolean): boolean {
    const { members } = this;
    const owner = this.keys.find(key);
    for (let slot = members.first(owner); slot !== NONE; slot = members.next(slot)) {
      if (test(members.memberAt(owner, slot), this.handOut(slot, this.values.get(slot)))) return true;
    }
    return false;
  }

  clear(key: Value): void {
    const owner = this.keys.find(key);
    if (owner === NONE) return;
    this.lastKey = undefined;
    this.clearing(owner, key);
    this.members.removeAll(owner, (slot) => {
      this.lifetimes.removed(slot);
      this.values.clear(slot);
    });
    this.keys.remove(owner);
  }

  protected first(owner: number): number {
    return this.members.first(owner);
  }

  protected next(slot: number): number {
    return this.members.next(slot);
  }

  protected ownerOf(slot: number): number {
    return this.members.ownerAt(slot);
  }

  protected write(slot: number, key: Value, sink: Pick<EntrySink, 'add'>, change: Change): void {
    const member = this.members.memberAt(this.ownerOf(slot), slot);
    sink.add(key, member, this.values.get(slot), this.lifetimes.timeOf(slot), 1, change);
  }

  protected insert(key: Value, member: Value, value: Value): void {
    this.set(key, member, value as V);
  }

  protected release(slot: number): void {
    const owner = this.members.ownerAt(slot);
    this.lastKey = undefined;
    this.lifetimes.removed(slot);
    this.values.clear(slot);
    this.members.remove(slot);
    if (this.members.first(owner) === NONE) this.keys.remove(owner);
  }

  /** @param found The key's slot, if it has one. */
  private add(found: number, key: Value, member: Value, value: V): void {
    const owner = found || this.keys.add(key);
    if (found === NONE) this.members.open(owner);
    this.lastKey = undefined;
    this.born((this.lastEntry = this.members.append(owner, member)));
    this.values.set(this.lastEntry, value);
  }

  private find(key: Value, member: Value): number {
    const owner = (this.lastOwner = this.keys.find(key));
    this.lastKey = key;
    this.lastMember = member;
    return (this.lastSlot = owner === NONE ? NONE : this.members.find(owner, member));
  }

  private findAgain(key: Value, member: Value): number {
    return Object.is(key, this.lastKey) && Object.is(member, this.lastMember)
      ? this.lastSlot
      : this.find(key, member);
  }
}
