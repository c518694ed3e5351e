import type { OnTimer } from '../../contracts/operator';
import type { Value } from '../../values/value';
import { type SelectedTimers, TimerHeap } from './timer-heap';

/**
 * Timers fire in order of time, and those of one time in the order in which they were set. Each function has a heap of
 * its own, so that a few timers that are soon due need not pass through many that are not.
 */
export class TimerQueue {
  /** Above the sequence number of every timer so far. */
  count = 0;
  /** How often timers were fired, and up to which time last. */
  firings = 0;
  firedUpTo = -Infinity;
  private heaps: TimerHeap[] = [];
  /** The one with the next timer. */
  private first?: TimerHeap;

  /** @param sequence Only for a timer from a checkpoint, which keeps its place among those of its time. */
  set(time: number, key: Value, fire: OnTimer, sequence = this.count): void {
    this.count = Math.max(this.count, sequence + 1);
    let heap = this.heapOf(fire);
    if (!heap) this.heaps.push((heap = new TimerHeap(fire)));
    heap.add(time, sequence, key);
    this.consider(heap);
  }

  /** The timers of a function whose sequence numbers are in a range, and how many it has in all. */
  select(fire: OnTimer, start: number, end: number): SelectedTimers {
    return this.heapOf(fire)?.select(start, end) ?? { numbers: [], keys: [], total: 0 };
  }

  has(fire: OnTimer): boolean {
    return (this.heapOf(fire)?.size ?? 0) > 0;
  }

  cancelAll(fire: OnTimer): void {
    this.heaps = this.heaps.filter((heap) => heap.fire !== fire);
    this.findFirst();
  }

  get size(): number {
    return this.heaps.reduce((sum, { size }) => sum + size, 0);
  }

  /** Infinity if there is none. */
  get nextTime(): number {
    return this.first?.firstTime ?? Infinity;
  }

  fireUpTo(limit: number): void {
    this.firings++;
    this.firedUpTo = limit;
    for (let heap; (heap = this.first) && heap.firstTime <= limit;) {
      const { firstTime: time, fire } = heap;
      const key = heap.takeFirst();
      this.findFirst();
      fire(time, key);
    }
  }

  private heapOf(fire: OnTimer): TimerHeap | undefined {
    return this.heaps.find((heap) => heap.fire === fire);
  }

  private findFirst(): void {
    this.first = undefined;
    for (const heap of this.heaps) if (heap.size > 0) this.consider(heap);
  }

  private consider(heap: TimerHeap): void {
    if (!this.first || heap.isBefore(this.first)) this.first = heap;
  }
}
