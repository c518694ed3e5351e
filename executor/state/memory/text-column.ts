import { hashText } from '../../expressions/equality';
import { lengthOf } from '../../values/characters';
import type { Value } from '../../values/value';
import { type KeyColumn, ValueColumn } from './columns';
import { hashWords, LARGEST_UNPACKED, type PackedText, packText, unpackText } from './packed-text';
import { grown, GROWTH, INITIAL_CAPACITY, Slots } from './slots';

// Where a key is, if it is not inline. Memory is taken only for those that are written.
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
/** Keys that do not fit inline leave this many words unused at most. */
const LARGEST_INLINE = 16;
/** As fresh memory is. Only the empty text begins with this word, and that stays a string. */
const VACANT = 0;
/** From this slot on, the inline words grow by less, so that they can come near the greatest length that V8 allows. */
const HUGE = 1 << 24;
/** V8 makes no shorter text by pointing into another. */
const SHORTEST_SUBSTRING = 13;

/** A short text stays a string too. It is quick to compare, and the readers tend to give one copy to many rows. */
function isShort(key: Value): key is string {
  return typeof key === 'string' && lengthOf(key) < SHORTEST_SUBSTRING;
}

function haveSameWords(cells: Int32Array, start: number, words: Int32Array, size: number): boolean {
  for (let i = 0; i < size; i++) if (cells[start + i] !== words[i]) return false;
  return true;
}

/** With few sizes, a free place soon finds a key that fits it. */
function roomFor(size: number): number {
  return size <= 16 ? (size + 1) & ~1 : (size + 7) & ~7;
}

/**
 * Text keys as words, where the garbage collector has nothing to trace or to move. Keys tend to be of one size, so each
 * slot has room for a key like the first, and comparing with it takes one look at memory. Larger ones share a shelf.
 */
export class TextColumn implements KeyColumn {
  private places = new Int32Array(INITIAL_CAPACITY * Place.Width);
  private inline = new Int32Array(0);
  private stride = 0;
  private readonly shelves: Slots[] = [];
  private readonly strings = new ValueColumn();
  /** How many keys are not inline. */
  private placed = 0;
  private last = packText(null);

  get(slot: number): Value {
    if (this.isInline(slot)) return unpackText(this.inline, slot * this.stride);
    const room = this.roomAt(slot);
    return room === NOT_SHELVED
      ? this.strings.get(slot)
      : unpackText(this.shelves[room].cells, room * this.shelfSlotAt(slot));
  }

  set(slot: number, key: Value): void {
    const text = isShort(key) ? undefined : this.packed(key);
    if (text && key !== null) {
      if (this.stride === 0 && text.size <= LARGEST_INLINE) this.stride = roomFor(text.size);
      if (text.size <= this.stride) return this.setInline(slot, text);
    }
    if (this.isInline(slot)) this.inline[slot * this.stride] = VACANT;
    this.placed++;
    const place = slot * Place.Width;
    if (place >= this.places.length) this.places = grown(this.places, place * GROWTH);
    this.places[place + Place.Hash] = this.hashOf(key);
    if (!text || text.size > LARGEST_SHELVED) {
      this.places[place + Place.Room] = NOT_SHELVED;
      return this.strings.set(slot, key);
    }
    const { words, size } = text;
    const room = (this.places[place + Place.Room] = roomFor(size));
    const shelf = (this.shelves[room] ??= new Slots(room));
    const start = room * (this.places[place + Place.Slot] = shelf.take());
    const { cells } = shelf;
    for (let i = 0; i < size; i++) cells[start + i] = words[i];
  }

  /** An inline key stays until its slot is set again, which spares a look at memory that has gone cold. */
  clear(slot: number): void {
    if (this.placed === 0 || this.isInline(slot)) return;
    this.placed--;
    if (this.roomAt(slot) === NOT_SHELVED) this.strings.set(slot, null);
    else this.shelves[this.roomAt(slot)].release(this.shelfSlotAt(slot));
  }

  holds(slot: number, key: Value): boolean {
    if (isShort(key)) {
      return !this.isInline(slot) && this.roomAt(slot) === NOT_SHELVED && this.strings.get(slot) === key;
    }
    const { words, size, hash } = this.packed(key);
    if (key !== null && size <= this.stride) {
      const start = slot * this.stride;
      return start < this.inline.length && haveSameWords(this.inline, start, words, size);
    }
    if (this.isInline(slot) || this.hashAt(slot) !== hash) return false;
    const room = this.roomAt(slot);
    if (room === NOT_SHELVED) return this.strings.get(slot) === key;
    return haveSameWords(this.shelves[room].cells, room * this.shelfSlotAt(slot), words, size);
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
    return this.isInline(slot)
      ? hashWords(this.inline, slot * this.stride)
      : this.places[slot * Place.Width + Place.Hash];
  }

  refineHash(): boolean {
    return false;
  }

  private isInline(slot: number): boolean {
    const start = slot * this.stride;
    return start < this.inline.length && this.inline[start] !== VACANT;
  }

  private setInline(slot: number, { words, size }: PackedText): void {
    const start = slot * this.stride;
    if (start >= this.inline.length) {
      this.inline = grown(this.inline, this.stride * slot * (slot < HUGE ? GROWTH : 2));
    }
    const { inline } = this;
    for (let i = 0; i < size; i++) inline[start + i] = words[i];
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
