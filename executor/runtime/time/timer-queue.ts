import type { OnTimer } from '../../contracts/operator';
import { grown, GROWTH, INITIAL_CAPACITY } from '../../state/memory/slots';
import type { Value } from '../../values/value';

export interface Timer {
  readonly time: number;
  readonly sequence: number;
  readonly key: Value;
  readonly fire: OnTimer;
}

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

/**
 * Timers fire in order of time, and those of one time in the order in which they were set. They form a heap of
 * numbers, so that ordering them follows no pointer.
 */
export class TimerQueue {
  size = 0;
  private heap = new Float64Array(INITIAL_CAPACITY * Field.Width);
  /** Above the sequence number of every timer so far. */
  count = 0;
  /** How often timers were fired, and up to which time last. */
  firings = 0;
  firedUpTo = -Infinity;
  // By slot.
  private readonly keys: Value[] = [];
  private readonly callbacks: OnTimer[] = [];
  private readonly freeSlots: number[] = [];

  /** @param sequence Only for a timer from a checkpoint, which keeps its place among those of its time. */
  set(time: number, key: Value, fire: OnTimer, sequence = this.count): void {
    this.count = Math.max(this.count, sequence + 1);
    const slot = this.freeSlots.pop() ?? this.keys.length;
    this.keys[slot] = key;
    this.callbacks[slot] = fire;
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

  /** In no order. The queue must not change meanwhile. */
  *all(): Iterable<Timer> {
    const { heap } = this;
    for (let at = 0; at < this.size * Field.Width; at += Field.Width) {
      const slot = heap[at + Field.Slot];
      const [time, sequence] = [heap[at + Field.Time], heap[at + Field.Sequence]];
      yield { time, sequence, key: this.keys[slot], fire: this.callbacks[slot] };
    }
  }

  /** The timers of a function whose sequence numbers are in a range, and how many it has in all. */
  select(fire: OnTimer, start: number, end: number): SelectedTimers {
    const { heap, callbacks } = this;
    const [numbers, keys]: [number[], Value[]] = [[], []];
    let total = 0;
    for (let at = 0; at < this.size * Field.Width; at += Field.Width) {
      const slot = heap[at + Field.Slot] | 0;
      if (callbacks[slot] !== fire) continue;
      total++;
      const sequence = heap[at + Field.Sequence];
      if (sequence < start || sequence >= end) continue;
      numbers.push(heap[at + Field.Time], sequence);
      keys.push(this.keys[slot]);
    }
    return { numbers, keys, total };
  }

  has(fire: OnTimer): boolean {
    for (let at = 0; at < this.size * Field.Width; at += Field.Width) {
      if (this.callbacks[this.heap[at + Field.Slot]] === fire) return true;
    }
    return false;
  }

  cancelAll(fire: OnTimer): void {
    if (!this.has(fire)) return;
    const others = [...this.all()].filter((timer) => timer.fire !== fire);
    this.size = this.keys.length = this.callbacks.length = this.freeSlots.length = 0;
    for (const timer of others) this.set(timer.time, timer.key, timer.fire, timer.sequence);
  }

  /** Infinity if there is none. */
  get nextTime(): number {
    return this.size === 0 ? Infinity : this.heap[Field.Time];
  }

  fireUpTo(limit: number): void {
    this.firings++;
    this.firedUpTo = limit;
    while (this.size > 0 && this.heap[Field.Time] <= limit) {
      const time = this.heap[Field.Time];
      const slot = this.heap[Field.Slot] | 0;
      const key = this.keys[slot];
      const fire = this.callbacks[slot];
      this.keys[slot] = null;
      this.freeSlots.push(slot);
      this.removeFirst();
      fire(time, key);
    }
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
