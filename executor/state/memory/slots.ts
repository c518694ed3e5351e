/** No slot. Slots count from 1, so zeroed memory is a list of empty links. */
export const NONE = 0;

export const INITIAL_CAPACITY = 16;
/** For arrays that fill from their start. What is not yet used takes no memory, while each copy takes fresh pages. */
export const GROWTH = 4;

/** From here on, an array grows by less, so that it can come near the greatest length that V8 allows. */
const HUGE = 1 << 28;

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
  /**
   * A bit for each free slot, and the words of them that are not zero. Free slots are thus used again in runs of
   * neighbours, which share lines of the processor's cache, in whatever order they were released.
   */
  private freeBits = new Int32Array(1);
  private readonly freeWords: number[] = [];

  constructor(private readonly width: number) {
    this.cells = new Int32Array(INITIAL_CAPACITY * width);
  }

  /** Above every slot so far. */
  get end(): number {
    return this.next;
  }

  /** A slot whose integers are zero. */
  allocate(): number {
    if (this.freeWords.length === 0) return this.append();
    const slot = this.take();
    const { cells, width } = this;
    for (let i = 0; i < width; i++) cells[slot * width + i] = 0;
    return slot;
  }

  /** A slot whose integers are as they were left. */
  take(): number {
    const { freeWords, freeBits } = this;
    if (freeWords.length === 0) return this.append();
    const word = freeWords[freeWords.length - 1];
    const lowest = freeBits[word] & -freeBits[word];
    if ((freeBits[word] ^= lowest) === 0) freeWords.pop();
    return 32 * word + 31 - Math.clz32(lowest);
  }

  release(slot: number): void {
    const word = slot >>> 5;
    if (this.freeBits[word] === 0) this.freeWords.push(word);
    this.freeBits[word] |= 1 << slot;
  }

  private append(): number {
    if (this.next * this.width === this.cells.length) this.grow();
    return this.next++;
  }

  private grow(): void {
    const capacity = this.next * (this.cells.length < HUGE ? GROWTH : 2);
    this.cells = grown(this.cells, capacity * this.width);
    this.freeBits = grown(this.freeBits, capacity / 32);
  }
}
