import { grown, NONE } from './slots';

// What is known of each owner's table.
const enum Field {
  Page = 0,
  Start = 1,
  Bits = 2,
  Count = 3,
  Width = 4,
}

/** Tables of up to this many bits share pages. A larger one has a page to itself. */
const SHARED_BITS = 10;
const LARGEST_SHARED_PAGE = 1 << 18;
const NO_PAGE = new Int32Array(0);

/**
 * Finds slots by their hashes. Each owner has a table of its own: 2^bits pairs of a hash and a slot, side by
 * side, and probed in order from the place that the top bits of the hash name. A search thus touches one line
 * of memory, and the keys that are in use stay in the processor's cache however many others there are.
 */
export class SlotIndex {
  private tables = new Int32Array(Field.Width);
  /** The first is one empty table of one bit, which stands for every owner that has none. */
  private readonly pages = [new Int32Array(4)];
  private readonly freePages: number[] = [];
  /** By bits: the page and the start of each table that is no longer used. None holds a slot. */
  private readonly freeTables: number[][] = [];
  private sharedPage = 0;
  private sharedUsed = 4;

  /** The first slot with this hash, or the next one after a slot that was not the right one. */
  find(owner: number, hash: number, after: number): number {
    const { tables } = this;
    const table = owner * Field.Width;
    if (table >= tables.length) return NONE;
    const cells = this.pages[tables[table + Field.Page]];
    const start = tables[table + Field.Start];
    const bits = tables[table + Field.Bits] || 1;
    const mask = (1 << bits) - 1;
    let unwanted = after;
    for (let pair = hash >>> (32 - bits); ; pair = (pair + 1) & mask) {
      const slot = cells[start + 2 * pair + 1];
      if (slot === NONE) return NONE;
      if (cells[start + 2 * pair] !== hash) continue;
      if (unwanted === NONE) return slot;
      if (unwanted === slot) unwanted = NONE;
    }
  }

  add(owner: number, hash: number, slot: number): void {
    const table = owner * Field.Width;
    if (table >= this.tables.length) this.tables = grown(this.tables, table * 2);
    const { tables } = this;
    if (++tables[table + Field.Count] > (5 * (1 << tables[table + Field.Bits])) / 8) this.enlarge(table);
    place(
      this.pages[tables[table + Field.Page]],
      tables[table + Field.Start],
      tables[table + Field.Bits],
      hash,
      slot,
    );
  }

  remove(owner: number, hash: number, slot: number): void {
    const { tables } = this;
    const table = owner * Field.Width;
    const cells = this.pages[tables[table + Field.Page]];
    const start = tables[table + Field.Start];
    const bits = tables[table + Field.Bits];
    const mask = (1 << bits) - 1;
    let gap = hash >>> (32 - bits);
    while (cells[start + 2 * gap + 1] !== slot) gap = (gap + 1) & mask;
    // A search ends at a gap, so each later pair that was placed across this one moves back into it.
    for (let next = (gap + 1) & mask; cells[start + 2 * next + 1] !== NONE; next = (next + 1) & mask) {
      const home = cells[start + 2 * next] >>> (32 - bits);
      if (((next - home) & mask) < ((next - gap) & mask)) continue;
      cells[start + 2 * gap] = cells[start + 2 * next];
      cells[start + 2 * gap + 1] = cells[start + 2 * next + 1];
      gap = next;
    }
    cells[start + 2 * gap + 1] = NONE;
    if (--tables[table + Field.Count] === 0) this.giveUp(table);
  }

  /** The owner must have a slot. */
  removeAll(owner: number, onRemoved: (slot: number) => void): void {
    const { tables } = this;
    const table = owner * Field.Width;
    const cells = this.pages[tables[table + Field.Page]];
    const end = tables[table + Field.Start] + (2 << tables[table + Field.Bits]);
    for (let at = tables[table + Field.Start]; at < end; at += 2) {
      if (cells[at + 1] !== NONE) onRemoved(cells[at + 1]);
      cells[at + 1] = NONE;
    }
    this.giveUp(table);
  }

  private giveUp(table: number): void {
    const { tables } = this;
    this.release(tables[table + Field.Page], tables[table + Field.Start], tables[table + Field.Bits]);
    tables[table + Field.Page] =
      tables[table + Field.Start] =
      tables[table + Field.Bits] =
      tables[table + Field.Count] =
        0;
  }

  private enlarge(table: number): void {
    const { tables } = this;
    const page = tables[table + Field.Page];
    const start = tables[table + Field.Start];
    const bits = tables[table + Field.Bits];
    const larger = bits === 0 || bits > 8 ? bits + 1 : bits + 2;
    this.allocate(table, larger);
    if (bits === 0) return;
    const from = this.pages[page];
    const to = this.pages[tables[table + Field.Page]];
    for (let at = start; at < start + (2 << bits); at += 2) {
      if (from[at + 1] === NONE) continue;
      place(to, tables[table + Field.Start], larger, from[at], from[at + 1]);
      from[at + 1] = NONE;
    }
    this.release(page, start, bits);
  }

  private allocate(table: number, bits: number): void {
    const { tables } = this;
    const length = 2 << bits;
    const free = bits > SHARED_BITS ? undefined : (this.freeTables[bits] ??= []);
    tables[table + Field.Bits] = bits;
    if (!free) {
      tables[table + Field.Page] = this.newPage(length);
      tables[table + Field.Start] = 0;
    } else if (free.length > 0) {
      tables[table + Field.Start] = free.pop() as number;
      tables[table + Field.Page] = free.pop() as number;
    } else {
      const room = this.pages[this.sharedPage].length;
      if (this.sharedUsed + length > room) {
        this.sharedPage = this.newPage(Math.max(length, Math.min(room * 4, LARGEST_SHARED_PAGE)));
        this.sharedUsed = 0;
      }
      tables[table + Field.Page] = this.sharedPage;
      tables[table + Field.Start] = this.sharedUsed;
      this.sharedUsed += length;
    }
  }

  private newPage(length: number): number {
    const page = this.freePages.pop() ?? this.pages.length;
    // The system maps a fresh page twice if it is read before it is written.
    this.pages[page] = new Int32Array(length).fill(NONE);
    return page;
  }

  private release(page: number, start: number, bits: number): void {
    if (bits <= SHARED_BITS) return void this.freeTables[bits].push(page, start);
    this.pages[page] = NO_PAGE;
    this.freePages.push(page);
  }
}

function place(cells: Int32Array, start: number, bits: number, hash: number, slot: number): void {
  const mask = (1 << bits) - 1;
  let free = hash >>> (32 - bits);
  while (cells[start + 2 * free + 1] !== NONE) free = (free + 1) & mask;
  cells[start + 2 * free] = hash;
  cells[start + 2 * free + 1] = slot;
}
