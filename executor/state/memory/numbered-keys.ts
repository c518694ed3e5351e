import type { Equality } from '../../expressions/equality';
import type { Value } from '../../values/value';
import type { KeyNumbering } from '../state';
import { HashTable } from './hash-table';
import { grown, GROWTH, INITIAL_CAPACITY, NONE } from './slots';

/**
 * Keys that mostly come with a number, which leads to their slot without a search. They get a place in the index only
 * once a key is asked for without its number. Keys that came without one, as in a restore, take theirs when they are
 * next found.
 */
export class NumberedKeys {
  private readonly table: HashTable;
  private slotOf = new Int32Array(INITIAL_CAPACITY);
  private numberOf = new Int32Array(INITIAL_CAPACITY);
  private withoutNumber = 0;
  private withoutIndex = 0;
  private indexesAll = false;

  /** @param equality Of rows. */
  constructor(
    equality: Equality,
    private readonly numbering: KeyNumbering,
  ) {
    this.table = new HashTable(equality);
  }

  find(key: Value): number {
    const { number } = this.numbering;
    if (key !== this.numbering.key) return this.findWithoutNumber(key);
    const known = number < this.slotOf.length ? this.slotOf[number] : NONE;
    if (known !== NONE || this.withoutNumber === 0) return known;
    const slot = this.table.find(key);
    if (slot !== NONE) {
      this.withoutNumber--;
      this.link(number, slot);
    }
    return slot;
  }

  /** The key must be new. */
  add(key: Value): number {
    const hasNumber = key === this.numbering.key;
    const isIndexed = this.indexesAll || !hasNumber;
    const slot = isIndexed ? this.table.add(key) : this.table.addUnindexed(NONE, key);
    if (!isIndexed) this.withoutIndex++;
    if (!hasNumber) this.withoutNumber++;
    this.link(hasNumber ? this.numbering.number : NONE, slot);
    return slot;
  }

  remove(slot: number): void {
    const number = this.numberOf[slot];
    if (number === NONE) this.withoutNumber--;
    this.slotOf[number] = NONE;
    if (!this.table.isIndexed(slot)) this.withoutIndex--;
    this.table.remove(slot);
  }

  slotsInUse(): Iterable<number> {
    return this.table.slotsInUse();
  }

  keyAt(slot: number): Value {
    return this.table.keyAt(slot);
  }

  private findWithoutNumber(key: Value): number {
    if (this.withoutIndex > 0) {
      this.table.indexAll();
      this.withoutIndex = 0;
      this.indexesAll = true;
    }
    return this.table.find(key);
  }

  private link(number: number, slot: number): void {
    if (number >= this.slotOf.length) this.slotOf = grown(this.slotOf, number * GROWTH);
    if (slot >= this.numberOf.length) this.numberOf = grown(this.numberOf, slot * GROWTH);
    this.slotOf[number] = slot;
    this.numberOf[slot] = number;
  }
}
