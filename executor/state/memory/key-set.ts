import type { Equality } from '../../expressions/equality';
import type { Value } from '../../values/value';
import type { KeyBookmarks, KeyNumbering } from '../state';
import { HashTable } from './hash-table';
import { NumberedKeys } from './numbered-keys';
import { grown, GROWTH, INITIAL_CAPACITY, NONE } from './slots';

/** The keys of one table, each with a slot. */
export type Keys = Pick<HashTable, Exclude<keyof KeySet, 'shared'>> & { readonly shared?: SharedKeys };

/**
 * The keys of all the tables that an operator has for one type of key. A row mostly takes its key to several of them,
 * and it is then searched for once, and stored once. A key stays for as long as any table has it.
 */
export class SharedKeys implements KeyBookmarks {
  readonly table: HashTable | NumberedKeys;
  readonly sets: KeySet[] = [];
  private openKey: Value = null;
  private openSlot = NONE;

  constructor(equality: Equality, numbering?: KeyNumbering) {
    this.table = numbering ? new NumberedKeys(equality, numbering) : new HashTable(equality);
  }

  /** A key's bookmark is its slot. */
  of(key: Value): number {
    return this.openSlot !== NONE && key === this.openKey ? this.openSlot : this.table.find(key);
  }

  open(key: Value, bookmark: number): void {
    this.openKey = key;
    this.openSlot = bookmark;
  }

  close(): void {
    this.open(null, NONE);
  }
}

/** The keys of one table. Their slots are those of the shared keys, so they come in any order, and with gaps. */
export class KeySet {
  private readonly table: SharedKeys['table'];
  private readonly sets: readonly KeySet[];
  private isMember = new Uint8Array(INITIAL_CAPACITY);
  /** Two for each slot, for the table's own use. A new key finds them as the last one of its slot left them. */
  private links: Int32Array;

  constructor(
    readonly shared: SharedKeys,
    hasLinks = false,
  ) {
    const { table, sets } = shared;
    this.links = new Int32Array(hasLinks ? 2 * INITIAL_CAPACITY : 0);
    this.table = table;
    this.sets = sets;
    sets.push(this);
  }

  find(key: Value): number {
    const slot = this.shared.of(key);
    return this.sets.length === 1 || this.has(slot) ? slot : NONE;
  }

  /** The key must be new to this set. */
  add(key: Value): number {
    const slot = (this.sets.length > 1 && this.shared.of(key)) || this.table.add(key);
    if (slot >= this.isMember.length) {
      this.isMember = grown(this.isMember, slot * GROWTH);
      if (this.links.length > 0) this.links = grown(this.links, 2 * slot * GROWTH);
    }
    this.isMember[slot] = 1;
    return slot;
  }

  remove(slot: number): void {
    this.isMember[slot] = 0;
    for (const set of this.sets) if (set.has(slot)) return;
    this.table.remove(slot);
  }

  /** The slot of each key, in no order. The set must not change meanwhile. */
  *slotsInUse(): Iterable<number> {
    for (const slot of this.table.slotsInUse()) if (this.has(slot)) yield slot;
  }

  /** An equal value, which need not be the same array. */
  keyAt(slot: number): Value {
    return this.table.keyAt(slot);
  }

  firstLink(slot: number): number {
    return this.links[2 * slot];
  }

  secondLink(slot: number): number {
    return this.links[2 * slot + 1];
  }

  setFirstLink(slot: number, target: number): void {
    this.links[2 * slot] = target;
  }

  setSecondLink(slot: number, target: number): void {
    this.links[2 * slot + 1] = target;
  }

  private has(slot: number): boolean {
    return slot < this.isMember.length && this.isMember[slot] === 1;
  }
}
