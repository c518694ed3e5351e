import type { Value } from '../../values/value';
import type { KeyColumn } from './columns';
import { hashWords, packText, sizeOf, unpackText } from './packed-text';
import { grown, GROWTH, INITIAL_CAPACITY } from './slots';

// Where a text is. A place that is free has the same two words, for the next free place of its size.
const enum Place {
  Page = 0,
  Start = 1,
  Width = 2,
}

const NO_PAGE = 0;
const [SMALLEST_PAGE, LARGEST_PAGE] = [64, 1 << 18];
/** A text of more words has a page to itself, which is given back with it. */
const LARGEST_SHARED = 1 << 8;
const EMPTY = new Int32Array(0);

/** Even, and of four significant bits at most. With few sizes, a free place soon finds a text that fits it. */
function roomFor(size: number): number {
  const step = size <= 32 ? 2 : 1 << (28 - Math.clz32(size));
  return (size + step - 1) & -step;
}

/** Text keys as words in pages, where the garbage collector has nothing to trace or to move. */
export class TextColumn implements KeyColumn {
  private places = new Int32Array(INITIAL_CAPACITY * Place.Width);
  private readonly pages = [EMPTY];
  private readonly freePages: number[] = [];
  /** At each size of room, which is even, the first free place. */
  private readonly free = new Int32Array(LARGEST_SHARED + Place.Width);
  private sharedPage = NO_PAGE;
  private sharedUsed = 0;

  get(slot: number): Value {
    return unpackText(this.pageOf(slot), this.startOf(slot));
  }

  set(slot: number, key: Value): void {
    const { words, size } = packText(key as string | null);
    this.allocate(slot * Place.Width, roomFor(size));
    const page = this.pageOf(slot);
    for (let i = 0, at = this.startOf(slot); i < size; i++) page[at + i] = words[i];
  }

  clear(slot: number): void {
    const { free } = this;
    const number = this.places[slot * Place.Width + Place.Page];
    const page = this.pages[number];
    const start = this.startOf(slot);
    const room = roomFor(sizeOf(page[start]));
    if (room > LARGEST_SHARED) {
      this.pages[number] = EMPTY;
      return void this.freePages.push(number);
    }
    page[start + Place.Page] = free[room + Place.Page];
    page[start + Place.Start] = free[room + Place.Start];
    free[room + Place.Page] = number;
    free[room + Place.Start] = start;
  }

  holds(slot: number, key: Value): boolean {
    const { words, size } = packText(key as string | null);
    const page = this.pageOf(slot);
    for (let i = 0, at = this.startOf(slot); i < size; i++) if (page[at + i] !== words[i]) return false;
    return true;
  }

  steps(): number {
    return 0;
  }

  tokenOf(key: Value): Value {
    return packText(key as string | null).serial;
  }

  hashOf(key: Value): number {
    return packText(key as string | null).hash;
  }

  hashAt(slot: number): number {
    return hashWords(this.pageOf(slot), this.startOf(slot));
  }

  refineHash(): boolean {
    return false;
  }

  private pageOf(slot: number): Int32Array {
    return this.pages[this.places[slot * Place.Width + Place.Page]];
  }

  private startOf(slot: number): number {
    return this.places[slot * Place.Width + Place.Start];
  }

  private allocate(place: number, room: number): void {
    if (place >= this.places.length) this.places = grown(this.places, place * GROWTH);
    const { places, free } = this;
    if (room > LARGEST_SHARED) {
      places[place + Place.Page] = this.newPage(room);
      places[place + Place.Start] = 0;
    } else if (free[room + Place.Page] !== NO_PAGE) {
      const page = this.pages[(places[place + Place.Page] = free[room + Place.Page])];
      const start = (places[place + Place.Start] = free[room + Place.Start]);
      free[room + Place.Page] = page[start + Place.Page];
      free[room + Place.Start] = page[start + Place.Start];
    } else {
      const { length } = this.pages[this.sharedPage];
      if (this.sharedUsed + room > length) {
        this.sharedPage = this.newPage(
          Math.max(room, SMALLEST_PAGE, Math.min(length * GROWTH, LARGEST_PAGE)),
        );
        this.sharedUsed = 0;
      }
      places[place + Place.Page] = this.sharedPage;
      places[place + Place.Start] = this.sharedUsed;
      this.sharedUsed += room;
    }
  }

  private newPage(length: number): number {
    const page = this.freePages.pop() ?? this.pages.length;
    this.pages[page] = new Int32Array(length);
    return page;
  }
}
