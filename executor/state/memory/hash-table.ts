import type { Equality } from '../../expressions/equality';
import type { Value } from '../../values/value';
import { type KeyColumn, ValueKeyColumn } from './columns';
import { SlotIndex } from './slot-index';
import { NONE, Slots } from './slots';
import { TextColumn } from './text-column';

// The fields of a slot. They are an enum because the bundler writes an enum's numbers into their uses.
const enum Field {
  Hash = 0,
  Owner = 1,
  FirstLink = 2,
  SecondLink = 3,
  Width = 4,
}

/** The owner of a slot that has no key. */
const RELEASED = -1;
/** The hash of a slot that the index does not have. */
const UNINDEXED = 0;
/** A search that meets more wrong keys than this with its own hash shows that the hash is too rough for them. */
const MOST_LOOKALIKES = 3;

/** Of 31 bits, and not -0. */
function isSmallInteger(key: Value): key is number {
  return typeof key === 'number' && (key << 1) >> 1 === key && (key !== 0 || Object.is(key, 0));
}

/** Odd, and different for each integer. All other hashes are even, so finding this hash is finding the key. */
function exactHash(key: number): number {
  return Math.imul((key << 1) | 1, 0x4f1bbcdd);
}

/** Even, not zero, and with top bits that depend on all the others. */
function spread(hash: number): number {
  return Math.imul(hash, 0x9e3779b1) & ~1 || 2;
}

const SHARDS = 1 << 10;
const NEIGHBOURS_BITS = 8;

/**
 * Ids that are near each other tend to be used at about the same time. In one shard, they stay in the processor's
 * cache, and a new one needs no look at memory that has gone cold. Other keys just spread over the shards.
 */
function shardOf(magnitude: number): number {
  return (magnitude >> NEIGHBOURS_BITS) & (SHARDS - 1);
}

/**
 * Gives each key a slot. Unlike a `Map`, it takes rows as keys without turning them into strings, and holds
 * more than 2^24 of them. Keys can belong to owners, so that one table serves many small maps. A table is used
 * either with owners or without; without, a key's shard takes the owner's place.
 */
export class HashTable {
  private readonly slots = new Slots(Field.Width);
  private index = new SlotIndex();
  readonly keys: KeyColumn;
  // An operator reads a key and then writes it, so the last search is worth remembering.
  private lastToken: Value | undefined;
  private lastOwner = NONE;
  private lastHash = 0;
  private lastSlot = NONE;

  /** @param packsTexts Whether text keys are kept as words. They are then quicker to find, and slower to give back. */
  constructor(
    private readonly equality: Equality,
    packsTexts = true,
  ) {
    this.keys = packsTexts && equality.isString ? new TextColumn() : new ValueKeyColumn(equality);
  }

  find(key: Value): number {
    if (isSmallInteger(key)) return this.index.find(shardOf(key), exactHash(key), NONE);
    const token = this.keys.tokenOf(key);
    return token === this.lastToken ? this.lastSlot : this.search(key, token, this.shardFor(key));
  }

  /** The key must be new. */
  add(key: Value): number {
    if (isSmallInteger(key)) return this.addUnder(shardOf(key), key);
    return this.addUnder(this.shardFor(key), key);
  }

  findUnder(owner: number, key: Value): number {
    if (isSmallInteger(key)) return this.index.find(owner, exactHash(key), NONE);
    const token = this.keys.tokenOf(key);
    return owner === this.lastOwner && token === this.lastToken
      ? this.lastSlot
      : this.search(key, token, owner);
  }

  /** The key must be new to the owner. */
  addUnder(owner: number, key: Value): number {
    const slot = this.slots.allocate();
    let hash;
    if (isSmallInteger(key)) {
      hash = exactHash(key);
    } else {
      hash = this.hashOf(key, this.keys.tokenOf(key));
      this.lastOwner = owner;
      this.lastSlot = slot;
    }
    const { cells } = this.slots;
    cells[slot * Field.Width + Field.Hash] = hash;
    cells[slot * Field.Width + Field.Owner] = owner;
    this.keys.set(slot, key);
    this.index.add(owner, hash, slot);
    return slot;
  }

  /** A slot for a key that cannot be found yet, and is no number. The keys of one owner are all in the index, or none is. */
  addUnindexed(owner: number, key: Value): number {
    const slot = this.slots.allocate();
    this.slots.cells[slot * Field.Width + Field.Owner] = owner;
    this.keys.set(slot, key);
    return slot;
  }

  addToIndex(slot: number): void {
    const hash = spread(this.keys.hashAt(slot));
    this.slots.cells[slot * Field.Width + Field.Hash] = hash;
    this.index.add(this.ownerAt(slot), hash, slot);
    this.lastToken = undefined;
  }

  isIndexed(slot: number): boolean {
    return this.hashAt(slot) !== UNINDEXED;
  }

  /** For a table without owners. */
  indexAll(): void {
    for (const slot of this.slotsInUse()) {
      if (this.isIndexed(slot)) continue;
      this.slots.cells[slot * Field.Width + Field.Owner] = this.shardFor(this.keys.get(slot));
      this.addToIndex(slot);
    }
  }

  remove(slot: number): void {
    if (this.isIndexed(slot)) this.index.remove(this.ownerAt(slot), this.hashAt(slot), slot);
    this.release(slot);
  }

  /** Removes all the keys of an owner, which form a list by their first links. */
  removeList(first: number, onRemoved: (slot: number) => void): void {
    const remove = (slot: number): void => {
      this.release(slot);
      onRemoved(slot);
    };
    // The index has them side by side, where each step along the list would wait for memory.
    if (this.isIndexed(first)) return this.index.removeAll(this.ownerAt(first), remove);
    for (let slot = first; slot !== NONE; slot = this.firstLink(slot)) remove(slot);
  }

  /** The slot of each key, in no order. The table must not change meanwhile. */
  *slotsInUse(): Iterable<number> {
    for (let slot = 1; slot < this.slots.end; slot++) if (this.ownerAt(slot) !== RELEASED) yield slot;
  }

  /** An equal value, which need not be the same array. */
  keyAt(slot: number): Value {
    const key = this.keys.get(slot);
    if (typeof key === 'object' && key !== null) {
      this.lastToken = key;
      this.lastOwner = this.ownerAt(slot);
      this.lastHash = this.hashAt(slot);
      this.lastSlot = slot;
    }
    return key;
  }

  ownerAt(slot: number): number {
    return this.slots.cells[slot * Field.Width + Field.Owner];
  }

  // Each slot has two links for the table's user. They share a cache line with its hash.

  firstLink(slot: number): number {
    return this.slots.cells[slot * Field.Width + Field.FirstLink];
  }

  secondLink(slot: number): number {
    return this.slots.cells[slot * Field.Width + Field.SecondLink];
  }

  setFirstLink(slot: number, target: number): void {
    this.slots.cells[slot * Field.Width + Field.FirstLink] = target;
  }

  setSecondLink(slot: number, target: number): void {
    this.slots.cells[slot * Field.Width + Field.SecondLink] = target;
  }

  private hashAt(slot: number): number {
    return this.slots.cells[slot * Field.Width + Field.Hash];
  }

  private release(slot: number): void {
    this.slots.cells[slot * Field.Width + Field.Owner] = RELEASED;
    if (slot === this.lastSlot) this.lastSlot = NONE;
    this.keys.clear(slot);
    this.slots.release(slot);
  }

  private shardFor(key: Value): number {
    const { magnitude } = this.equality;
    return magnitude ? shardOf(magnitude(key)) : 0;
  }

  private search(key: Value, token: Value, owner: number): number {
    const hash = this.hashOf(key, token);
    let slot = NONE;
    let lookalikes = -1;
    do {
      slot = this.index.find(owner, hash, slot);
      lookalikes++;
    } while (slot !== NONE && !this.keys.holds(slot, key));
    if (lookalikes > MOST_LOOKALIKES && this.keys.refineHash()) this.indexAgain();
    this.lastOwner = owner;
    return (this.lastSlot = slot);
  }

  /** At most once for a table. Every key keeps its slot. */
  private indexAgain(): void {
    this.index = new SlotIndex();
    for (const slot of this.slotsInUse()) if (this.isIndexed(slot)) this.addToIndex(slot);
  }

  private hashOf(key: Value, token: Value): number {
    if (token !== this.lastToken) {
      this.lastToken = token;
      this.lastHash = spread(this.keys.hashOf(key));
    }
    return this.lastHash;
  }
}
