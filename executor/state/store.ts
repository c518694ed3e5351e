import type { DataType } from '../../schema';
import type { NewCode } from '../expressions/code';
import { compileEquality } from '../expressions/equality';
import type { Comparator } from '../expressions/ordering';
import { compilePacking, type RowShape } from '../expressions/packing';
import type { Value } from '../values/value';
import { memoryBackend } from './memory';
import { estimateTableBytes } from './size';
import type { MapState, SortedState, StateReport, StateScope, ValueState } from './state';
import { type Backend, type Table, type TableSpec, Tally } from './table';
import type { TimelineState } from './timeline';

export type TableKind = 'value' | 'map' | 'sorted' | 'timeline';

/** The tables of one named state. A checkpoint knows each by its kind and its place among those of that kind. */
export class Scope implements StateScope {
  readonly tables = new Map<string, Table>();
  private readonly tally = new Tally();

  constructor(
    private readonly store: StateStore,
    readonly name: string,
    readonly ttlMs: number,
    private readonly newCode: NewCode,
  ) {}

  value<V extends Value>(keyType: DataType, shape?: RowShape): ValueState<V> {
    return this.declare('value', this.store.backend.value<V>(this.spec(keyType, shape)));
  }

  map<V extends Value>(keyType: DataType, memberType: DataType): MapState<V> {
    const members = compileEquality(memberType, this.newCode);
    return this.declare('map', this.store.backend.map<V>(this.spec(keyType), members));
  }

  sorted<V extends Value>(keyType: DataType, compare: Comparator, shape?: RowShape): SortedState<V> {
    return this.declare('sorted', this.store.backend.sorted<V>(this.spec(keyType, shape), compare));
  }

  timeline<V extends Value>(keyType: DataType, shape?: RowShape): TimelineState<V> {
    return this.declare('timeline', this.store.backend.timeline<V>(this.spec(keyType, shape)));
  }

  report(): StateReport {
    const bytes = [...this.tables.values()].reduce((sum, table) => sum + estimateTableBytes(table), 0);
    return { name: this.name, ttlMs: this.ttlMs, ...this.tally, bytes };
  }

  private spec(keyType: DataType, shape?: RowShape): TableSpec {
    const { ttlMs, tally, store, newCode } = this;
    const packing = compilePacking(shape, newCode);
    return { keys: compileEquality(keyType, newCode), packing, ttlMs, clock: store.clock, tally };
  }

  private declare<T extends Table>(kind: TableKind, table: T): T {
    this.tables.set(freeName(kind, this.tables), table);
    if (this.ttlMs > 0) this.store.expiring.push(table);
    return table;
  }
}

/** The name with the first number that is not taken: `map.0`, `map.1`. */
export function freeName(name: string, taken: ReadonlyMap<string, unknown>): string {
  let number = 0;
  while (taken.has(`${name}.${number}`)) number++;
  return `${name}.${number}`;
}

/** All the state of a job. Entries are dropped as the clock advances, so a read never has to check their age. */
export class StateStore {
  readonly expiring: Table[] = [];
  private nextExpiry = -Infinity;

  constructor(
    readonly clock: { readonly now: number },
    readonly backend: Backend = memoryBackend(false),
  ) {}

  scope(name: string, ttlMs: number, newCode: NewCode): Scope {
    return new Scope(this, name, ttlMs, newCode);
  }

  /** To be called whenever the clock has moved. It costs one comparison while nothing is due. */
  expire(): void {
    if (this.clock.now >= this.nextExpiry) this.expireAll();
  }

  /** Also for entries that were restored, and may be due under a new TTL. */
  expireAll(): void {
    this.nextExpiry = Infinity;
    for (const table of this.expiring) this.nextExpiry = Math.min(this.nextExpiry, table.expire());
  }
}
