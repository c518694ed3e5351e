import { type Equality, hashText } from '../../expressions/equality';
import { ALL_ABOVE, BELOW } from '../../expressions/packing';
import type { Value } from '../../values/value';
import { HashTable } from './hash-table';
import { grown, GROWTH, INITIAL_CAPACITY, NONE } from './slots';

// What is known of each owner's list.
const enum Field {
  First = 0,
  Last = 1,
  /** For rows, the `steps` from each to the next, and for texts, their signatures, all in one; or else `INDEXED`. */
  Trend = 2,
  Width = 3,
}

const INDEXED = -1;

/** How many members a search may pass before an index is better: any, and those that tie in a rising column. */
const [MOST_PASSED, MOST_TIES] = [2, 16];
/** Texts are passed only where their signatures mislead, which is seldom in a short list. */
const MOST_TEXTS_PASSED = 8;
const SIGNED_CHARACTERS = 8;

/**
 * The members of many maps. Those of an owner form a list, oldest first: a member's links are its next and previous.
 *
 * The rows of a stream mostly have an id or a time that only rises. A row that is above the newest in such a column
 * is new, which needs no hash. So a list of rows gets its index only once a search has had to go far back in it.
 * So does a list of texts: while it is short, a small Bloom filter shows most new ones to be new.
 */
export class MemberLists {
  private readonly members: HashTable;
  private readonly beginsIndexed: boolean;
  private readonly isText: boolean;
  private readonly packsTexts: boolean;
  private lists = new Int32Array(INITIAL_CAPACITY * Field.Width);
  // An operator reads a member and then writes it, so the last search is worth remembering.
  private lastToken: Value | undefined;
  private lastOwner = NONE;
  private lastSlot = NONE;

  /** @param packsTexts See `HashTable`. */
  constructor(equality: Equality, packsTexts = false) {
    this.isText = equality.isString === true;
    this.packsTexts = packsTexts && this.isText;
    this.members = new HashTable(equality, packsTexts);
    this.beginsIndexed = !(equality.packing || equality.isString || equality.isRow);
  }

  /** Begins an empty list. */
  open(owner: number): void {
    if (owner * Field.Width >= this.lists.length) {
      this.lists = grown(this.lists, owner * Field.Width * GROWTH);
    }
    this.lists[owner * Field.Width + Field.Trend] = this.beginsIndexed ? INDEXED : 0;
  }

  find(owner: number, member: Value): number {
    if (this.lists[owner * Field.Width + Field.Trend] === INDEXED) {
      return this.members.findUnder(owner, member);
    }
    const token = this.members.keys.tokenOf(member);
    if (owner === this.lastOwner && token === this.lastToken) return this.lastSlot;
    return this.remember(
      owner,
      token,
      this.isText ? this.searchTexts(owner, member) : this.searchRows(owner, member),
    );
  }

  /** The member must be new to the owner. */
  append(owner: number, member: Value): number {
    const { members, lists } = this;
    const last = lists[owner * Field.Width + Field.Last];
    let slot;
    if (lists[owner * Field.Width + Field.Trend] === INDEXED) {
      slot = members.addUnder(owner, member);
    } else {
      const trend = owner * Field.Width + Field.Trend;
      if (this.packsTexts && last === NONE) members.keys.tokenOf(member);
      if (this.isText) lists[trend] |= this.signatureOf(member);
      else if (last !== NONE) lists[trend] |= members.keys.steps(last, member);
      slot = members.addUnindexed(owner, member);
      this.lastToken = undefined;
    }
    this.connect(owner, last, slot);
    this.connect(owner, slot, NONE);
    return slot;
  }

  remove(slot: number): void {
    const { members } = this;
    this.connect(members.ownerAt(slot), members.secondLink(slot), members.firstLink(slot));
    members.remove(slot);
    this.lastToken = undefined;
  }

  /** The owner must have a member. */
  removeAll(owner: number, onRemoved: (slot: number) => void): void {
    this.members.removeList(this.first(owner), onRemoved);
    this.connect(owner, NONE, NONE);
    this.lastToken = undefined;
  }

  first(owner: number): number {
    return this.lists[owner * Field.Width + Field.First];
  }

  last(owner: number): number {
    return this.lists[owner * Field.Width + Field.Last];
  }

  next(slot: number): number {
    return this.members.firstLink(slot);
  }

  ownerAt(slot: number): number {
    return this.members.ownerAt(slot);
  }

  /** An equal value, which need not be the same array. Finding it again is quick. */
  memberAt(owner: number, slot: number): Value {
    if (this.lists[owner * Field.Width + Field.Trend] === INDEXED) return this.members.keyAt(slot);
    const member = this.members.keys.get(slot);
    if (!this.packsTexts) this.remember(owner, member, slot);
    return member;
  }

  private remember(owner: number, token: Value, slot: number): number {
    this.lastToken = token;
    this.lastOwner = owner;
    return (this.lastSlot = slot);
  }

  /** Two of the lower 30 bits, so that signatures never add up to `INDEXED`. */
  private signatureOf(text: Value): number {
    const hash = this.packsTexts ? this.members.keys.hashOf(text) : hashText(text, SIGNED_CHARACTERS);
    const mixed = Math.imul(hash, 0x9e3779b1);
    return (1 << (((mixed >>> 22) * 30) >> 10)) | (1 << ((((mixed >>> 12) & 1023) * 30) >> 10));
  }

  private searchTexts(owner: number, text: Value): number {
    const { members, lists } = this;
    if ((this.signatureOf(text) & ~lists[owner * Field.Width + Field.Trend]) !== 0) return NONE;
    let passed = 0;
    for (let slot = lists[owner * Field.Width + Field.Last]; slot !== NONE; slot = members.secondLink(slot)) {
      if (members.keys.holds(slot, text)) return slot;
      if (++passed > MOST_TEXTS_PASSED) return this.index(owner).findUnder(owner, text);
    }
    return NONE;
  }

  private searchRows(owner: number, row: Value): number {
    const { members, lists } = this;
    const trend = lists[owner * Field.Width + Field.Trend];
    const neverFell = ~(trend >> BELOW) & ALL_ABOVE;
    const rising = trend & neverFell;
    let passed = 0;
    for (let slot = lists[owner * Field.Width + Field.Last]; slot !== NONE; slot = members.secondLink(slot)) {
      const steps = members.keys.steps(slot, row);
      if ((steps & neverFell) !== 0) return NONE;
      if (members.keys.holds(slot, row)) return slot;
      const isTie = (rising & ~(steps >> BELOW)) !== 0;
      if (++passed > (isTie ? MOST_TIES : MOST_PASSED)) return this.index(owner).findUnder(owner, row);
    }
    return NONE;
  }

  private index(owner: number): HashTable {
    for (let slot = this.first(owner); slot !== NONE; slot = this.next(slot)) this.members.addToIndex(slot);
    this.lists[owner * Field.Width + Field.Trend] = INDEXED;
    return this.members;
  }

  /** Makes two members neighbours. NONE stands for an end of the list. */
  private connect(owner: number, previous: number, next: number): void {
    if (previous === NONE) this.lists[owner * Field.Width + Field.First] = next;
    else this.members.setFirstLink(previous, next);
    if (next === NONE) this.lists[owner * Field.Width + Field.Last] = previous;
    else this.members.setSecondLink(next, previous);
  }
}
