import fc from 'fast-check';
import { Code } from '../../../executor/expressions/code';
import { StateStore } from '../../../executor/state/store';
import type { Backend } from '../../../executor/state/table';
import type { Row, Value } from '../../../executor/values/value';
import { INT, readType, rowType, STRING } from '../../../schema';
import { BACKENDS, withBackend } from './backends';

const KEY_TYPE = rowType([
  { name: 'n', type: INT },
  { name: 's', type: STRING },
]);

/** A new array each time, since keys are equal by value. */
const keyOf = (n: number): Value => [n === 0 ? null : n, n % 2 === 0 ? 'even' : null];

const ROW_FIELDS = [INT, readType('TIMESTAMP(3)'), STRING].map((type) => ({ name: '', type }));
const TIMES = [1_767_571_200_000, null, 1_767_571_199_999, -62e12, 1_767_571_200_000_000_001n, 0];
const rowOf = (n: number): Row => [n, TIMES[n % TIMES.length], `row ${n}`];

const steps = fc.array(
  fc.record({
    action: fc.constantFrom('set', 'set', 'set', 'set', 'set', 'delete', 'delete', 'wait', 'clear'),
    key: fc.nat(3),
    member: fc.nat(30),
    value: fc.nat(5),
  }),
  { maxLength: 150, size: 'max' },
);
const ttls = fc.constantFrom(0, 1, 4, 20);

interface Step {
  action: string;
  key: number;
  member: number;
  value: number;
}

interface Entry {
  key: number;
  member: number;
  value: number;
  writtenAt: number;
}

interface Subject {
  set(key: number, member: number, value: number): void;
  delete(key: number, member: number): void;
  clear(key: number): void;
  get(key: number, member: number): number | undefined;
  /** Compares whatever else it can tell about a key with that key's entries, oldest first. */
  verify?(key: number, entries: Entry[]): void;
}

/** Does the same to a table of state and to a plain list, and compares them after every step. */
async function holdToModel(backendName: string, create: (scope: ReturnType<StateStore['scope']>) => Subject) {
  const check = (backend: Backend, all: Step[], ttlMs: number) => {
    const clock = { now: 0 };
    const store = new StateStore(clock, backend);
    const scope = store.scope('state', ttlMs, () => new Code());
    const subject = create(scope);
    let model: Entry[] = [];
    let [expired, peakEntries] = [0, 0];
    for (const { action, key, member, value } of all) {
      const find = () => model.find((entry) => entry.key === key && entry.member === member);
      const known = find();
      if (action === 'set') {
        subject.set(key, member, value);
        if (known) Object.assign(known, { value, writtenAt: clock.now });
        else model.push({ key, member, value, writtenAt: clock.now });
      } else if (action === 'delete') {
        subject.delete(key, member);
        model = model.filter((entry) => entry !== known);
      } else if (action === 'clear') {
        subject.clear(key);
        model = model.filter((entry) => entry.key !== key);
      } else {
        clock.now += value;
        store.expire();
        const live = model.filter((entry) => ttlMs === 0 || clock.now - entry.writtenAt < ttlMs);
        expired += model.length - live.length;
        model = live;
      }
      peakEntries = Math.max(peakEntries, model.length);
      expect([subject.get(key, member), scope.report().entries]).toEqual([find()?.value, model.length]);
      subject.verify?.(
        key,
        model.filter((entry) => entry.key === key),
      );
    }
    expect(model.map(({ key, member }) => subject.get(key, member))).toEqual(model.map(({ value }) => value));
    expect(scope.report()).toMatchObject({
      name: 'state',
      ttlMs,
      entries: model.length,
      peakEntries,
      expired,
    });
  };
  await withBackend(backendName, (backend) =>
    fc.assert(
      fc.property(steps, ttls, (all, ttlMs) => check(backend, all, ttlMs)),
      { numRuns: 40 },
    ),
  );
}

const pairs = (entries: Entry[]) => entries.map(({ member, value }) => [member, value]);

describe.each(BACKENDS)('%s, an entry lives until one TTL after its last write', (backend) => {
  it('in value state', () =>
    holdToModel(backend, (scope) => {
      const state = scope.value<number>({ name: 'values', keyType: KEY_TYPE });
      const flat = (key: number, member: number) => keyOf(key * 31 + member);
      return {
        set: (key, member, value) => state.set(flat(key, member), value),
        delete: (key, member) => state.delete(flat(key, member)),
        clear: (key) => Array.from({ length: 31 }, (_, member) => state.delete(flat(key, member))),
        get: (key, member) => state.get(flat(key, member)),
      };
    }));

  it('in value state whose rows have a declared shape', () =>
    holdToModel(backend, (scope) => {
      const state = scope.value<Row>({ name: 'rows', keyType: INT, shape: ROW_FIELDS });
      return {
        set: (key, member, value) => state.set(key * 31 + member, rowOf(value)),
        delete: (key, member) => state.delete(key * 31 + member),
        clear: (key) => Array.from({ length: 31 }, (_, member) => state.delete(key * 31 + member)),
        get: (key, member) => state.get(key * 31 + member)?.[0] as number | undefined,
        verify: (key, entries) =>
          expect(entries.map(({ member }) => state.get(key * 31 + member))).toEqual(
            entries.map(({ value }) => rowOf(value)),
          ),
      };
    }));

  it('in sorted state whose members are rows, of which the first to be set stays', () =>
    holdToModel(backend, (scope) => {
      const state = scope.sorted<number>({
        name: 'sorted',
        keyType: INT,
        compare: (a, b) => Number((a as Row)[0]) - Number((b as Row)[0]),
        shape: ROW_FIELDS,
      });
      const like = (member: number): Row => [member, null, 'only the first column counts'];
      return {
        set(key, member, value) {
          const row = state.get(key, like(member)) === undefined ? rowOf(member) : like(member);
          state.get(key, row);
          state.set(key, row, value);
        },
        delete(key, member) {
          let found: Value = like(member);
          state.scan(key, (row) => (row as Row)[0] !== member || ((found = row), false));
          state.delete(key, found);
        },
        clear: (key) => state.clear(key),
        get: (key, member) => state.get(key, like(member)),
        verify: (key, entries) =>
          expect(entries.map(({ member }) => state.stored(key, like(member)))).toEqual(
            entries.map(({ member }) => rowOf(member)),
          ),
      };
    }));

  it('in map state that is used by its shortcuts, where it has them', () =>
    holdToModel(backend, (scope) => {
      const state = scope.map<number>({
        name: 'map',
        keyType: STRING,
        memberType: STRING,
        isSeldomListed: true,
      });
      const text = (n: number) => `a text with the number ${n}`;
      return {
        set(key, member, value) {
          const isNew = state.get(text(key), text(member)) === undefined;
          const wasSet = state.setIfAbsent?.(text(key), text(member), value);
          expect(wasSet ?? isNew).toBe(isNew);
          if (!wasSet) state.set(text(key), text(member), value);
        },
        delete: (key, member) => state.delete(text(key), text(member)),
        clear: (key) => state.clear(text(key)),
        get: (key, member) => state.get(text(key), text(member)),
        verify(key, entries) {
          const values: number[] = [];
          if (state.forEachValue) state.forEachValue(text(key), (value) => values.push(value));
          else state.forEach(text(key), (_, value) => values.push(value));
          expect(values).toEqual(entries.map(({ value }) => value));
        },
      };
    }));

  it('in map state whose values have a part that never changes', () =>
    holdToModel(backend, (scope) => {
      const shape = { columns: ['any', { fixed: 2 }] } as const;
      const state = scope.map<Row>({ name: 'map', keyType: INT, memberType: INT, shape });
      const idOf = (key: number, member: number) => [key || null, member];
      return {
        set: (key, member, value) => state.set(key, member, [value, idOf(key, member)]),
        delete: (key, member) => state.delete(key, member),
        clear: (key) => state.clear(key),
        get: (key, member) => state.get(key, member)?.[0] as number | undefined,
        verify: (key, entries) =>
          expect(entries.map(({ member }) => state.get(key, member)?.[1])).toEqual(
            entries.map(({ member }) => idOf(key, member)),
          ),
      };
    }));

  it('in map state, which lists members oldest first', () =>
    holdToModel(backend, (scope) => {
      const state = scope.map<number>({ name: 'map', keyType: KEY_TYPE, memberType: INT });
      return {
        set: (key, member, value) => state.set(keyOf(key), member, value),
        delete: (key, member) => state.delete(keyOf(key), member),
        clear: (key) => state.clear(keyOf(key)),
        get: (key, member) => state.get(keyOf(key), member),
        verify(key, entries) {
          const listed: Value[] = [];
          state.forEach(keyOf(key), (member, value) => listed.push([member, value]));
          expect(listed).toEqual(pairs(entries));
          expect(state.some(keyOf(key), (_, value) => value === 0)).toBe(
            entries.some(({ value }) => value === 0),
          );
        },
      };
    }));

  it('in sorted state, which lists members in order from either end, and weighs them', () =>
    holdToModel(backend, (scope) => {
      const state = scope.sorted<number>({
        name: 'sorted',
        keyType: KEY_TYPE,
        compare: (a, b) => Number(a) - Number(b),
      });
      const scan = (key: number, most: number, isBackwards: boolean) => {
        const listed: Value[] = [];
        state.scan(keyOf(key), (member, value) => listed.push([member, value]) < most, isBackwards);
        return listed;
      };
      return {
        set: (key, member, value) => state.set(keyOf(key), member, value, value),
        delete: (key, member) => state.delete(keyOf(key), member),
        clear: (key) => state.clear(keyOf(key)),
        get: (key, member) => state.get(keyOf(key), member),
        verify(key, entries) {
          const sorted = pairs(entries.toSorted((a, b) => a.member - b.member));
          expect([scan(key, Infinity, false), scan(key, 2, true), state.weight(keyOf(key))]).toEqual([
            sorted,
            sorted.toReversed().slice(0, 2),
            entries.reduce((sum, { value }) => sum + value, 0),
          ]);
        },
      };
    }));
});

test('on disk, a hot key behaves as in memory while its tree grows, ages and empties', () =>
  withBackend('on disk with a small cache', (disk) => {
    const clock = { now: 0 };
    const stores = [new StateStore(clock), new StateStore(clock, disk)];
    const [expected, actual] = stores.map((store) => {
      const scope = store.scope('state', 40, () => new Code());
      return {
        scope,
        map: scope.map<number>({ name: 'map', keyType: INT, memberType: INT }),
        sorted: scope.sorted<number>({
          name: 'sorted',
          keyType: INT,
          compare: (a, b) => Number(a) - Number(b),
        }),
      };
    });
    const contents = ({ scope, map, sorted }: typeof expected) => {
      const seen: Value[] = [sorted.weight(0), scope.report().entries, scope.report().expired];
      map.forEach(0, (member, value) => seen.push(member, value));
      for (const isBackwards of [false, true]) {
        sorted.scan(0, (member, value) => seen.push(member, value) > 0, isBackwards);
      }
      return seen.join();
    };
    let most = 0;
    for (let round = 0; round < 150; round++) {
      const members = round < 100 ? fc.sample(fc.noBias(fc.nat(6000)), { numRuns: 100, seed: round }) : [];
      for (const { map, sorted } of [expected, actual]) {
        members.forEach((member, i) => {
          if (i % 5 === 0) [map, sorted].forEach((state) => state.delete(0, member));
          else [map, sorted].forEach((state) => state.set(0, member, (state.get(0, member) ?? 0) + 1, i));
        });
      }
      clock.now++;
      stores.forEach((store) => store.expire());
      most = Math.max(most, actual.scope.report().entries);
      if (round % 7 === 0) expect(contents(actual)).toBe(contents(expected));
    }
    // Enough for three levels in each.
    expect(most).toBeGreaterThan(2 * 32 * 32);
    expect(actual.scope.report().entries).toBe(0);
  }));
