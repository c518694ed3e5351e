import type { Equality } from '../../expressions/equality';
import type { Backend, TableSpec } from '../table';
import { MemoryCalendarState } from './calendar-state';
import { HashTable } from './hash-table';
import { type Keys, KeySet, SharedKeys } from './key-set';
import { Lifetimes } from './lifetimes';
import { MemoryMapState } from './map-state';
import { MemoryQueueState } from './queue-state';
import { MemorySortedState } from './sorted-state';
import { MemoryTimelineState } from './timeline-state';
import { MemoryValueState } from './value-state';

/** @param keepsTimes Whether entries without a TTL have write times too, for a TTL that a restore may give them. */
export function memoryBackend(keepsTimes: boolean): Backend {
  const shared = new Map<Equality, SharedKeys>();
  function keysOf({ keys: equality, numbering }: TableSpec, hasLinks = false): Keys {
    // A key without text is found so quickly that sharing it costs more than it saves.
    if (!equality.roughHash && !numbering) return new HashTable(equality);
    const keys = shared.get(equality) ?? new SharedKeys(equality, numbering);
    shared.set(equality, keys);
    return new KeySet(keys, hasLinks);
  }
  return {
    value: (spec) => new MemoryValueState(keysOf(spec), spec.packing, new Lifetimes(spec, keepsTimes)),
    map: (spec, members, isSeldomListed) =>
      new MemoryMapState(
        keysOf(spec),
        members,
        isSeldomListed,
        spec.packing,
        new Lifetimes(spec, keepsTimes),
      ),
    sorted: (spec, compare) =>
      new MemorySortedState(keysOf(spec, true), compare, spec.packing, new Lifetimes(spec, keepsTimes)),
    timeline: (spec) => new MemoryTimelineState(keysOf(spec), spec.tally),
    queue: (spec) => new MemoryQueueState(keysOf(spec, true), spec.tally),
    calendar: (spec) => new MemoryCalendarState(spec.packing, spec.tally),
  };
}
