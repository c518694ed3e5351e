import type { Equality } from '../../expressions/equality';
import type { Packing } from '../../expressions/packing';
import type { Value } from '../../values/value';

const PAGE_BITS = 14;
const PAGE_MASK = (1 << PAGE_BITS) - 1;

/** One value for each slot. Pages keep it clear of V8's limits on arrays, and it never copies itself. */
export class ValueColumn<V extends Value = Value> {
  private readonly width: number;
  private readonly pages: Value[][];
  /** Copying a page of NULLs is quicker than filling one. */
  private blank?: Value[];

  /** @param packing If each value is a row of one width. */
  constructor(private readonly packing?: Packing) {
    this.width = packing?.width ?? 1;
    this.pages = [Array.from({ length: this.width }, () => null)];
  }

  /** An equal value, which need not be the same array. */
  get(slot: number): V {
    const page = this.pageOf(slot);
    const at = this.startOf(slot);
    return (this.packing ? this.packing.load(page, at) : page[at]) as V;
  }

  set(slot: number, value: V | null): void {
    const at = this.startOf(slot);
    if (slot >>> PAGE_BITS >= this.pages.length || at >= this.pageOf(slot).length) this.extend(slot);
    const page = this.pageOf(slot);
    if (this.packing) this.packing.store(page, at, value);
    else page[at] = value;
  }

  protected pageOf(slot: number): Value[] {
    return this.pages[slot >>> PAGE_BITS];
  }

  protected startOf(slot: number): number {
    return (slot & PAGE_MASK) * this.width;
  }

  /** Only the first page grows bit by bit. A copy of it is the same kind of array to V8, which `new Array` is not. */
  private extend(slot: number): void {
    const [first] = this.pages;
    while (first.length < (Math.min(slot, PAGE_MASK) + 1) * this.width) first.push(null);
    while (this.pages.length <= slot >>> PAGE_BITS) {
      this.pages.push((this.blank ??= first.slice().fill(null)).slice());
    }
  }
}

/** For values that tend to be counts. It takes no memory for as long as each is 1. */
export class CountColumn<V extends Value> {
  private values?: ValueColumn<V>;
  private end = 0;

  /** @param packing If the values are rows of one width after all. */
  constructor(packing?: Packing) {
    this.values = packing && new ValueColumn(packing);
  }

  get(slot: number): V {
    return this.values ? this.values.get(slot) : (1 as V);
  }

  /** Slots must be set for the first time in ascending order. */
  set(slot: number, value: V): void {
    if (this.values) this.values.set(slot, value);
    else if (typeof value !== 'number' || value !== 1) this.spellOut().set(slot, value);
    else if (slot >= this.end) this.end = slot + 1;
  }

  clear(slot: number): void {
    this.values?.set(slot, null);
  }

  private spellOut(): ValueColumn<V> {
    const values = new ValueColumn<V>();
    for (let slot = 1; slot < this.end; slot++) values.set(slot, 1 as V);
    return (this.values = values);
  }
}

/** The key of each slot, and what a table must know of keys. */
export interface KeyColumn {
  /** An equal value, which need not be the same array. */
  get(slot: number): Value;
  /** A slot must be cleared before it is set again. */
  set(slot: number, key: Value): void;
  clear(slot: number): void;
  holds(slot: number, key: Value): boolean;
  /** See `KeyPacking`. Zero unless keys are rows. */
  steps(slot: number, key: Value): number;
  /** What to remember a key by. If two tokens are `===`, so are their keys, and they are quicker to compare. */
  tokenOf(key: Value): Value;
  hashOf(key: Value): number;
  hashAt(slot: number): number;
  /** Changes to a better hash, and returns whether there was one. */
  refineHash(): boolean;
}

/** Keys of any type, as values on the heap. */
export class ValueKeyColumn extends ValueColumn implements KeyColumn {
  private hash: Equality['hash'];

  constructor(private readonly equality: Equality) {
    super(equality.packing);
    this.hash = equality.roughHash ?? equality.hash;
  }

  clear(slot: number): void {
    this.set(slot, null);
  }

  holds(slot: number, key: Value): boolean {
    const { equality } = this;
    const page = this.pageOf(slot);
    const at = this.startOf(slot);
    return equality.packing ? equality.packing.holds(page, at, key) : equality.equal(page[at], key);
  }

  steps(slot: number, key: Value): number {
    return this.equality.packing?.steps(this.pageOf(slot), this.startOf(slot), key) ?? 0;
  }

  tokenOf(key: Value): Value {
    return key;
  }

  hashOf(key: Value): number {
    return this.hash(key);
  }

  hashAt(slot: number): number {
    return this.hash(this.get(slot));
  }

  refineHash(): boolean {
    const wasRough = this.hash !== this.equality.hash;
    this.hash = this.equality.hash;
    return wasRough;
  }
}
