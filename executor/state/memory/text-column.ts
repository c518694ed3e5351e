import type { Value } from '../../values/value';
import type { KeyColumn } from './columns';
import { type PackedText, packText, unpackText } from './packed-text';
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

/** A text of more words has an array to itself, which is given back with it. */
const LARGEST_SHELVED = 1 << 8;
const NOT_SHELVED = 0;

/** Even, and of four significant bits at most. With few sizes, a free place soon finds a key that fits it. */
function roomFor(size: number): number {
  const step = size <= 32 ? 2 : 1 << (28 - Math.clz32(size));
  return (size + step - 1) & -step;
}

/** Text keys as words, where the garbage collector has nothing to trace or to move. Those of a size share a shelf. */
export class TextColumn implements KeyColumn {
  private places = new Int32Array(INITIAL_CAPACITY * Place.Width);
  private readonly shelves: Slots[] = [];
  private readonly large = new Map<number, Int32Array>();
  private last = packText(null);

  get(slot: number): Value {
    return unpackText(this.wordsOf(slot), this.startOf(slot));
  }

  set(slot: number, key: Value): void {
    const { words, size, hash } = this.packed(key);
    const place = slot * Place.Width;
    if (place >= this.places.length) this.places = grown(this.places, place * GROWTH);
    this.places[place + Place.Hash] = hash;
    if (size > LARGEST_SHELVED) {
      this.places[place + Place.Room] = NOT_SHELVED;
      return void this.large.set(slot, words.slice(0, size));
    }
    const room = (this.places[place + Place.Room] = roomFor(size));
    const shelf = (this.shelves[room] ??= new Slots(room));
    const start = room * (this.places[place + Place.Slot] = shelf.take());
    const { cells } = shelf;
    for (let i = 0; i < size; i++) cells[start + i] = words[i];
  }

  clear(slot: number): void {
    const room = this.places[slot * Place.Width + Place.Room];
    if (room === NOT_SHELVED) this.large.delete(slot);
    else this.shelves[room].release(this.places[slot * Place.Width + Place.Slot]);
  }

  holds(slot: number, key: Value): boolean {
    const { words, size, hash } = this.packed(key);
    if (this.hashAt(slot) !== hash) return false;
    const stored = this.wordsOf(slot);
    for (let i = 0, at = this.startOf(slot); i < size; i++) if (stored[at + i] !== words[i]) return false;
    return true;
  }

  steps(): number {
    return 0;
  }

  tokenOf(key: Value): Value {
    return (this.last = packText(key as string | null)).serial;
  }

  hashOf(key: Value): number {
    return this.packed(key).hash;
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

  private wordsOf(slot: number): Int32Array {
    const room = this.places[slot * Place.Width + Place.Room];
    return room === NOT_SHELVED ? (this.large.get(slot) as Int32Array) : this.shelves[room].cells;
  }

  private startOf(slot: number): number {
    return this.places[slot * Place.Width + Place.Room] * this.places[slot * Place.Width + Place.Slot];
  }
}
