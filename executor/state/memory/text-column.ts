import { hashText, lengthOf } from '../../expressions/equality';
import type { Value } from '../../values/value';
import { type KeyColumn, ValueColumn } from './columns';
import { LARGEST_UNPACKED, type PackedText, packText, unpackText } from './packed-text';
import { grown, GROWTH, INITIAL_CAPACITY, Slots } from './slots';

// Where a key is.
const enum Place {
  /** The words that it has room for, which name its shelf. */
  Room = 0,
  /** Its slot on that shelf. */
  Slot = 1,
  /** It spares a look at the shelf for most other keys. */
  Hash = 2,
  Width = 3,
}

/** A text of more words stays a string. That adds little to its size, and its memory can then serve any purpose. */
const LARGEST_SHELVED = LARGEST_UNPACKED;
const NOT_SHELVED = 0;
/** V8 makes no shorter text by pointing into another. */
const SHORTEST_SUBSTRING = 13;

/** A short text stays a string too. It is quick to compare, and the readers tend to give one copy to many rows. */
function isShort(key: Value): key is string {
  return typeof key === 'string' && lengthOf(key) < SHORTEST_SUBSTRING;
}

/** With few sizes, a free place soon finds a key that fits it. */
function roomFor(size: number): number {
  return size <= 16 ? (size + 1) & ~1 : (size + 7) & ~7;
}

/** Text keys as words, where the garbage collector has nothing to trace or to move. Those of a size share a shelf. */
export class TextColumn implements KeyColumn {
  private places = new Int32Array(INITIAL_CAPACITY * Place.Width);
  private readonly shelves: Slots[] = [];
  private readonly strings = new ValueColumn();
  private last = packText(null);

  get(slot: number): Value {
    const room = this.roomAt(slot);
    return room === NOT_SHELVED
      ? this.strings.get(slot)
      : unpackText(this.shelves[room].cells, room * this.shelfSlotAt(slot));
  }

  set(slot: number, key: Value): void {
    const place = slot * Place.Width;
    if (place >= this.places.length) this.places = grown(this.places, place * GROWTH);
    this.places[place + Place.Hash] = this.hashOf(key);
    if (isShort(key) || this.packed(key).size > LARGEST_SHELVED) {
      this.places[place + Place.Room] = NOT_SHELVED;
      return this.strings.set(slot, key);
    }
    const { words, size } = this.packed(key);
    const room = (this.places[place + Place.Room] = roomFor(size));
    const shelf = (this.shelves[room] ??= new Slots(room));
    const start = room * (this.places[place + Place.Slot] = shelf.take());
    const { cells } = shelf;
    for (let i = 0; i < size; i++) cells[start + i] = words[i];
  }

  clear(slot: number): void {
    const room = this.roomAt(slot);
    if (room === NOT_SHELVED) this.strings.set(slot, null);
    else this.shelves[room].release(this.shelfSlotAt(slot));
  }

  holds(slot: number, key: Value): boolean {
    if (isShort(key)) return this.roomAt(slot) === NOT_SHELVED && this.strings.get(slot) === key;
    const { words, size, hash } = this.packed(key);
    if (this.hashAt(slot) !== hash) return false;
    const room = this.roomAt(slot);
    if (room === NOT_SHELVED) return this.strings.get(slot) === key;
    const { cells } = this.shelves[room];
    for (let i = 0, at = room * this.shelfSlotAt(slot); i < size; i++) {
      if (cells[at + i] !== words[i]) return false;
    }
    return true;
  }

  steps(): number {
    return 0;
  }

  tokenOf(key: Value): Value {
    return isShort(key) ? key : (this.last = packText(key as string | null)).serial;
  }

  hashOf(key: Value): number {
    return isShort(key) ? hashText(key, SHORTEST_SUBSTRING) : this.packed(key).hash;
  }

  hashAt(slot: number): number {
    return this.places[slot * Place.Width + Place.Hash];
  }

  refineHash(): boolean {
    return false;
  }

  /** The table has mostly just asked for the key's token. */
  private packed(key: Value): PackedText {
    return key === this.last.text ? this.last : packText(key as string | null);
  }

  private roomAt(slot: number): number {
    return this.places[slot * Place.Width + Place.Room];
  }

  private shelfSlotAt(slot: number): number {
    return this.places[slot * Place.Width + Place.Slot];
  }
}
