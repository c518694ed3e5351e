import { Code } from '../../../executor/expressions/code';
import { compileEquality } from '../../../executor/expressions/equality';
import { HashTable } from '../../../executor/state/memory/hash-table';
import { NONE } from '../../../executor/state/memory/slots';
import type { Value } from '../../../executor/values/value';
import { readType } from '../../../schema';

const equalityOf = (type: string) => compileEquality(readType(type), () => new Code());

const EDGES = [0, 2 ** 30, -(2 ** 30), 2 ** 31, 2 ** 32];

test.each<[string, (n: number) => Value]>([
  ['BIGINT', (n) => (n === 0 ? null : EDGES[n % 5] + Math.floor(n / 5) - 100)],
  ['STRING', (n) => (n === 0 ? null : `key ${n}`)],
  ['STRING', (n) => (n < 39_000 ? `key ${n}` : `${n} has the usual end`)],
  ['ROW<a INT, b STRING>', (n) => (n === 0 ? null : n === 1 ? [null, null] : [n >> 1, n % 2 ? 'x' : null])],
])('keys of %s are found while tables of every size grow, empty and are used again', (type, keyOf) => {
  const table = new HashTable(equalityOf(type));
  const model = new Map<string, { slot: number; n: number; owner: number }>();
  let seed = 1;
  const below = (n: number) => (seed = (seed * 48271) % 2147483647) % n;
  for (let round = 0; round < 2; round++) {
    for (let step = 0; step < 60_000; step++) {
      const owner = below(2) ? round : below(3000);
      const n = below(owner < 2 ? 40_000 : 3 + (owner % 40));
      const known = model.get(`${owner} ${n}`);
      if (table.findUnder(owner, keyOf(n)) !== (known?.slot ?? NONE)) {
        throw new Error(`Wrong slot in step ${step}.`);
      }
      if (!known) model.set(`${owner} ${n}`, { slot: table.addUnder(owner, keyOf(n)), n, owner });
      else if (below(2) && model.delete(`${owner} ${n}`)) table.remove(known.slot);
    }
    const entries = [...model.values()].sort((a, b) => a.slot - b.slot);
    expect(entries.length).toBeGreaterThan(1 << 15);
    expect(
      JSON.stringify([...table.slotsInUse()].map((slot) => [table.keyAt(slot), table.ownerAt(slot)])),
    ).toBe(JSON.stringify(entries.map(({ n, owner }) => [keyOf(n), owner])));
    for (const { slot } of entries) table.remove(slot);
    model.clear();
    expect([...table.slotsInUse()]).toEqual([]);
  }
});

test.each<[string, (n: number) => Value]>([
  ['BIGINT', (n) => (n - 10_000) * (n % 3 ? 1 : 2 ** 18) || null],
  [
    'ROW<a INT, b BIGINT, c STRING>',
    (n) => [n % 5 ? n >> 1 : null, n % 7 ? -n : 2n ** 60n + BigInt(n), `${n % 2}`],
  ],
])('keys of %s that have no owner are found in whichever shard they are', (type, keyOf) => {
  const table = new HashTable(equalityOf(type));
  const numbers = Array.from({ length: 20_000 }, (_, n) => n);
  const slots = numbers.map((n) => (n % 2 ? table.find(keyOf(n)) : NONE) || table.add(keyOf(n)));
  expect(slots).toEqual(numbers.map((n) => n + 1));
  const isKept = (n: number) => n > 5000 && n % 4 !== 0;
  for (const n of numbers) if (!isKept(n)) table.remove(table.find(table.keyAt(slots[n])));
  expect(numbers.map((n) => table.find(keyOf(n)))).toEqual(numbers.map((n) => (isKept(n) ? slots[n] : NONE)));
});

test('keys with one hash are told apart', () => {
  const table = new HashTable({ equal: equalityOf('STRING').equal, hash: () => 7 });
  const slots = [...'abcdefgh'].map((key) => table.add(key));
  table.remove(slots[2]);
  expect([...'abcdefghi'].map((key) => table.find(key))).toEqual([...slots.with(2, NONE), NONE]);
});

test.each<[string, (n: number) => Value]>([
  ['STRING', (n) => `${1e6 + n}@example.com`],
  ['ROW<a INT, b STRING>', (n) => [1, `${1e6 + n}@example.com`]],
])('keys of %s that differ only far from their ends are not compared one by one', (type, keyOf) => {
  const { hash, roughHash, equal } = equalityOf(type);
  expect(roughHash!(keyOf(1))).toBe(roughHash!(keyOf(2)));
  let comparisons = 0;
  const table = new HashTable({ hash, roughHash, equal: (a, b) => (comparisons++, equal(a, b)) });
  const keys = Array.from({ length: 2000 }, (_, n) => keyOf(n));
  const slots = keys.map((key) => table.find(key) || table.add(key));
  expect(new Set(slots).size).toBe(keys.length);
  expect(keys.map((key) => table.find(key))).toEqual(slots);
  expect(comparisons).toBeLessThan(2 * keys.length);
});

test('0 and -0 are two doubles, and NaN is one', () => {
  const table = new HashTable(equalityOf('DOUBLE'));
  const keys = [0, -0, NaN, 0.5];
  const slots = keys.map((key) => [table.find(key), table.add(key)]);
  expect(slots).toEqual(keys.map((key) => [NONE, table.find(key)]));
  expect(new Set(slots.map(([, slot]) => slot)).size).toBe(4);
});
