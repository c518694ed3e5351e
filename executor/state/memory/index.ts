import type { Backend } from '../table';
import { Lifetimes } from './lifetimes';
import { MemoryMapState } from './map-state';
import { MemorySortedState } from './sorted-state';
import { MemoryTimelineState } from './timeline-state';
import { MemoryValueState } from './value-state';

/** @param keepsTimes Whether entries without a TTL have write times too, for a TTL that a restore may give them. */
export function memoryBackend(keepsTimes: boolean): Backend {
  return {
    value: (spec) => new MemoryValueState(spec.keys, spec.packing, new Lifetimes(spec, keepsTimes)),
    map: (spec, members) => new MemoryMapState(spec.keys, members, new Lifetimes(spec, keepsTimes)),
    sorted: (spec, compare) =>
      new MemorySortedState(spec.keys, compare, spec.packing, new Lifetimes(spec, keepsTimes)),
    timeline: (spec) => new MemoryTimelineState(spec.keys, spec.tally),
  };
}
