import type { Backend } from '../table';
import { DiskCalendarState } from './calendar-state';
import { DiskMapState } from './map-state';
import { PageStore } from './pages';
import { DiskSortedState } from './sorted-state';
import { DiskTimelineState } from './timeline-state';
import { DiskValueState } from './value-state';

/** State in an LMDB file below `folder`, or else below the system's temporary one, with about `cacheBytes` of it on the heap. */
export function diskBackend(folder: string | undefined, cacheBytes: number): Backend {
  const store = new PageStore(folder ?? process.env.TMPDIR ?? process.env.TEMP ?? '/tmp', cacheBytes);
  return {
    value: (spec) => new DiskValueState(store, spec),
    map: (spec, members) => new DiskMapState(store, spec, members),
    sorted: (spec, compare) => new DiskSortedState(store, spec, compare),
    timeline: (spec) => new DiskTimelineState(store, spec),
    queue: (spec) => new DiskTimelineState(store, spec),
    calendar: (spec) => new DiskCalendarState(new DiskTimelineState(store, spec)),
    open: () => store.open(),
    close: () => store.close(),
  };
}
