import { BOOLEAN, type DataType, describeType } from '../../schema';
import type { NewCode } from '../expressions/code';
import { compileEquality, type Equality } from '../expressions/equality';
import { compilePacking } from '../expressions/packing';
import type { Value } from '../values/value';
import { memoryBackend } from './memory';
import { estimateTableBytes } from './size';
import type {
  MapDescriptor,
  MapState,
  Placement,
  SortedDescriptor,
  SortedState,
  StateDescriptor,
  StateReport,
  StateScope,
  ValueDescriptor,
  ValueState,
} from './state';
import { type Backend, type Table, type TableSpec, Tally } from './table';
import type { CalendarDescriptor, CalendarState, QueueState, TimelineState } from './timeline';

export type TableKind = 'value' | 'map' | 'sorted' | 'timeline';

export interface DeclaredTable {
  readonly kind: TableKind;
  readonly table: Table;
  readonly placement: Placement;
  readonly ttlMs: number;
  readonly keyType?: DataType;
  readonly memberType?: DataType;
}

/** The types of key of one operator, by their descriptions. Its scopes fill it in. */
export type KeyTypes = Map<string, Equality>;

/** The tables that share a TTL and a line in the report. */
export class Scope implements StateScope {
  /** By name. */
  readonly tables = new Map<string, DeclaredTable>();
  private readonly tally = new Tally();

  constructor(
    private readonly store: StateStore,
    readonly name: string,
    readonly ttlMs: number,
    private readonly newCode: NewCode,
    private readonly keyTypes: KeyTypes,
  ) {}

  value<V extends Value>(descriptor: ValueDescriptor): ValueState<V> {
    return this.declare(descriptor, 'value', this.store.backend.value<V>(this.spec(descriptor)));
  }

  map<V extends Value>(descriptor: MapDescriptor): MapState<V> {
    const { memberType, isSeldomListed = false } = descriptor;
    const members = compileEquality(memberType, this.newCode);
    return this.declare(
      descriptor,
      'map',
      this.store.backend.map<V>(this.spec(descriptor), members, isSeldomListed),
    );
  }

  sorted<V extends Value>(descriptor: SortedDescriptor): SortedState<V> {
    return this.declare(
      descriptor,
      'sorted',
      this.store.backend.sorted<V>(this.spec(descriptor), descriptor.compare),
    );
  }

  timeline<V extends Value>(descriptor: ValueDescriptor): TimelineState<V> {
    return this.declare(descriptor, 'timeline', this.store.backend.timeline<V>(this.spec(descriptor)));
  }

  queue<V extends Value>(descriptor: StateDescriptor): QueueState<V> {
    return this.declare(
      descriptor,
      'timeline',
      this.store.backend.queue<V>(this.spec({ keyType: descriptor.keyType })),
    );
  }

  calendar<V extends Value>(descriptor: CalendarDescriptor): CalendarState<V> {
    const spec = this.spec({ keyType: BOOLEAN, shape: descriptor.shape });
    return this.declare(descriptor, 'timeline', this.store.backend.calendar<V>(spec));
  }

  report(): StateReport {
    const bytes = [...this.tables.values()].reduce((sum, { table }) => sum + estimateTableBytes(table), 0);
    return { name: this.name, ttlMs: this.ttlMs, ...this.tally, bytes };
  }

  private spec({ keyType, shape, numbering }: Omit<ValueDescriptor, 'name'>): TableSpec {
    const { ttlMs, tally, store, newCode } = this;
    const packing = compilePacking(shape, newCode);
    const name = describeType(keyType);
    // A copy, since other operators may be given the same object for a composite type.
    const keys = this.keyTypes.get(name) ?? { ...compileEquality(keyType, newCode) };
    this.keyTypes.set(name, keys);
    return { keys, numbering, packing, ttlMs, clock: store.clock, tally };
  }

  private declare<T extends Table>(
    {
      name,
      placement = { by: 'key' },
      keyType,
      memberType,
    }: Partial<MapDescriptor> & { readonly name: string },
    kind: TableKind,
    table: T,
  ): T {
    if (this.tables.has(name)) throw new Error(`The state ${this.name} declares '${name}' twice.`);
    this.tables.set(name, { kind, table, placement, ttlMs: this.ttlMs, keyType, memberType });
    if (this.ttlMs > 0) this.store.expiring.push(table);
    return table;
  }
}

/** All the state of a task. Entries are dropped as the clock advances, so a read never has to check their age. */
export class StateStore {
  readonly expiring: Table[] = [];
  private nextExpiry = -Infinity;

  constructor(
    readonly clock: { readonly now: number },
    readonly backend: Backend = memoryBackend(false),
  ) {}

  scope(name: string, ttlMs: number, newCode: NewCode, keyTypes: KeyTypes = new Map()): Scope {
    return new Scope(this, name, ttlMs, newCode, keyTypes);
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
