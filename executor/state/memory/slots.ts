/** No slot. Slots count from 1, so zeroed memory is a list of empty links. */
export const NONE = 0;

export const INITIAL_CAPACITY = 16;
/** For arrays that fill from their start. What is not yet used takes no memory, while each copy takes fresh pages. */
export const GROWTH = 4;

export function grown<Numbers extends Uint8Array | Int32Array | Float64Array>(
  numbers: Numbers,
  length: number,
): Numbers {
  const larger = new (numbers.constructor as new (length: number) => Numbers)(length);
  larger.set(numbers);
  return larger;
}

/**
 * Hands out slot numbers, with some integers for each. Entries as numbers in typed arrays, instead of as
 * objects, take less memory and give the garbage collector nothing to trace.
 */
export class Slots {
  /** The integers of slot `s` start at `s * width`. It is replaced as it grows. */
  cells: Int32Array;
  private next = 1;
  private free = NONE;

  constructor(private readonly width: number) {
    this.cells = new Int32Array(INITIAL_CAPACITY * width);
  }

  /** Above every slot so far. */
  get end(): number {
    return this.next;
  }

  /** A slot whose integers are zero. */
  allocate(): number {
    const { free, width } = this;
    if (free !== NONE) {
      this.free = this.cells[free * width];
      for (let i = 0; i < width; i++) this.cells[free * width + i] = 0;
      return free;
    }
    if (this.next * width === this.cells.length) this.cells = grown(this.cells, this.cells.length * GROWTH);
    return this.next++;
  }

  release(slot: number): void {
    this.cells[slot * this.width] = this.free;
    this.free = slot;
  }
}
