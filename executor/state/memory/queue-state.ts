import type { Value } from '../../values/value';
import type { EntrySink, Table, Tally } from '../table';
import type { QueueState } from '../timeline';
import { ValueColumn } from './columns';
import type { Keys } from './key-set';
import { KeyedLines } from './keyed-lines';
import { grown, GROWTH, INITIAL_CAPACITY, NONE, Slots } from './slots';

const enum Run {
  /** A step along a list mostly waits for memory, so each brings several items. */
  Length = 4,
}

/**
 * The items of a key lie in a list of runs. Run `r` has the places from `r * Run.Length` on, and the next run as its one
 * integer. The key's links are the places of its first and its last item.
 */
export class MemoryQueueState<V extends Value> extends KeyedLines<V> implements QueueState<V>, Table {
  size = 0;
  private readonly runs = new Slots(1);
  private readonly items = new ValueColumn<V>();
  private times = new Float64Array(INITIAL_CAPACITY);
  /** By key. Mostly no item is due, and its first run has gone cold. */
  private firstTimes = new Float64Array(INITIAL_CAPACITY);

  constructor(
    keys: Keys,
    private readonly tally: Tally,
  ) {
    super(keys);
  }

  add(key: Value, time: number, item: V): void {
    const { keys } = this;
    let owner = keys.find(key);
    const isNew = owner === NONE;
    if (!isNew) this.journal?.keyChanging(owner, time);
    let place = isNew ? 0 : keys.secondLink(owner) + 1;
    if (place % Run.Length === 0) {
      const run = this.runs.take();
      if (isNew) keys.setFirstLink((owner = keys.add(key)), run * Run.Length);
      else this.runs.cells[place / Run.Length - 1] = run;
      place = run * Run.Length;
      if (place === this.times.length) this.times = grown(this.times, place * GROWTH);
    }
    this.times[place] = time;
    this.items.set(place, item);
    keys.setSecondLink(owner, place);
    if (isNew) {
      if (owner >= this.firstTimes.length) this.firstTimes = grown(this.firstTimes, owner * GROWTH);
      this.firstTimes[owner] = time;
      this.journal?.keyBorn(owner);
    }
    this.size++;
    this.tally.add();
  }

  dropThrough(key: Value, time: number, visit?: (item: V) => void): void {
    const { keys, items, times } = this;
    const owner = keys.find(key);
    if (owner === NONE || this.firstTimes[owner] > time) return;
    let place = keys.firstLink(owner);
    this.journal?.keyChanging(owner, Infinity);
    // When all go, their times need not be fetched from memory that has gone cold.
    for (let next; place !== NONE && (time === Infinity || times[place] <= time); place = next) {
      next = this.placeAfter(owner, place);
      visit?.(items.get(place));
      items.set(place, null);
      if (next === NONE || next % Run.Length === 0) this.runs.release((place / Run.Length) | 0);
      this.size--;
      this.tally.entries--;
    }
    keys.setFirstLink(owner, place);
    this.firstTimes[owner] = times[place];
    if (place !== NONE) return;
    this.journal?.keyRemoving(owner);
    keys.remove(owner);
  }

  *save(sink: EntrySink): Iterable<void> {
    const { keys } = this;
    for (const owner of keys.slotsInUse()) {
      const key = keys.keyAt(owner);
      for (let place = keys.firstLink(owner); place !== NONE; place = this.placeAfter(owner, place)) {
        sink.add(key, this.times[place], this.items.get(place), 0, 1);
        if (sink.isFull) yield;
      }
    }
  }

  firstTimeOf(owner: number): number {
    return this.firstTimes[owner];
  }

  writeFrom(owner: number, time: number, sink: Pick<EntrySink, 'add'>): void {
    const key = this.keyOf(owner);
    for (let place = this.keys.firstLink(owner); place !== NONE; place = this.placeAfter(owner, place)) {
      if (this.times[place] >= time) sink.add(key, this.times[place], this.items.get(place), 0, 1);
    }
  }

  trim(key: Value, from: number, until: number): void {
    const { keys, times, items } = this;
    this.dropThrough(key, from - 1);
    const owner = keys.find(key);
    if (owner === NONE || times[keys.secondLink(owner)] < until) return;
    const kept: [number, V][] = [];
    for (let place = keys.firstLink(owner); times[place] < until; place = this.placeAfter(owner, place)) {
      kept.push([times[place], items.get(place)]);
    }
    this.dropThrough(key, Infinity);
    for (const [time, item] of kept) this.add(key, time, item);
  }

  private placeAfter(owner: number, place: number): number {
    if (place === this.keys.secondLink(owner)) return NONE;
    return (place + 1) % Run.Length === 0
      ? this.runs.cells[(place / Run.Length) | 0] * Run.Length
      : place + 1;
  }
}
