import type { OnTimer } from '../../contracts/operator';
import { grown, GROWTH, INITIAL_CAPACITY } from '../../state/memory/slots';
import type { Value } from '../../values/value';

export interface SelectedTimers {
  /** The time and the sequence number of each. */
  readonly numbers: readonly number[];
  readonly keys: readonly Value[];
  readonly total: number;
}

// The numbers of a node of the heap.
const enum Field {
  Time = 0,
  Sequence = 1,
  Slot = 2,
  Width = 3,
}

const enum Heap {
  /** The children of a node lie side by side, so a wide heap reads less memory than a deep one. */
  Children = 4,
}

function isBefore(heap: Float64Array, node: number, time: number, sequence: number): boolean {
  const own = heap[node * Field.Width + Field.Time];
  return own < time || (own === time && heap[node * Field.Width + Field.Sequence] < sequence);
}

function put(heap: Float64Array, node: number, time: number, sequence: number, slot: number): void {
  heap[node * Field.Width + Field.Time] = time;
  heap[node * Field.Width + Field.Sequence] = sequence;
  heap[node * Field.Width + Field.Slot] = slot;
}

function move(heap: Float64Array, from: number, to: number): void {
  const at = from * Field.Width;
  put(heap, to, heap[at + Field.Time], heap[at + Field.Sequence], heap[at + Field.Slot]);
}

/** The timers of one function, by time and then by sequence number. Ordering them follows no pointer. */
export class TimerHeap {
  size = 0;
  private heap = new Float64Array(INITIAL_CAPACITY * Field.Width);
  // By slot.
  private readonly keys: Value[] = [];
  private readonly freeSlots: number[] = [];

  constructor(readonly fire: OnTimer) {}

  /** There must be a timer. */
  get firstTime(): number {
    return this.heap[Field.Time];
  }

  /** Both must have a timer. */
  isBefore({ heap }: TimerHeap): boolean {
    return isBefore(this.heap, 0, heap[Field.Time], heap[Field.Sequence]);
  }

  add(time: number, sequence: number, key: Value): void {
    const slot = this.freeSlots.pop() ?? this.keys.length;
    this.keys[slot] = key;
    let node = this.size++;
    if (node * Field.Width === this.heap.length) this.heap = grown(this.heap, this.heap.length * GROWTH);
    const { heap } = this;
    while (node > 0) {
      const parent = ((node - 1) / Heap.Children) | 0;
      if (isBefore(heap, parent, time, sequence)) break;
      move(heap, parent, node);
      node = parent;
    }
    put(heap, node, time, sequence, slot);
  }

  /** Removes the first timer, and returns its key. */
  takeFirst(): Value {
    const slot = this.heap[Field.Slot] | 0;
    const key = this.keys[slot];
    this.keys[slot] = null;
    this.freeSlots.push(slot);
    this.removeFirst();
    return key;
  }

  /** Those whose sequence numbers are in a range, in no order. */
  select(start: number, end: number): SelectedTimers {
    const { heap } = this;
    const [numbers, keys]: [number[], Value[]] = [[], []];
    for (let at = 0; at < this.size * Field.Width; at += Field.Width) {
      const sequence = heap[at + Field.Sequence];
      if (sequence < start || sequence >= end) continue;
      numbers.push(heap[at + Field.Time], sequence);
      keys.push(this.keys[heap[at + Field.Slot] | 0]);
    }
    return { numbers, keys, total: this.size };
  }

  /** The last node takes the place of the first, and sinks. */
  private removeFirst(): void {
    const { heap } = this;
    const last = --this.size;
    const time = heap[last * Field.Width + Field.Time];
    const sequence = heap[last * Field.Width + Field.Sequence];
    let node = 0;
    for (let first = 1; first < last; first = node * Heap.Children + 1) {
      let least = first;
      for (let child = first + 1; child < first + Heap.Children && child < last; child++) {
        const at = least * Field.Width;
        if (isBefore(heap, child, heap[at + Field.Time], heap[at + Field.Sequence])) least = child;
      }
      if (!isBefore(heap, least, time, sequence)) break;
      move(heap, least, node);
      node = least;
    }
    move(heap, last, node);
  }
}
