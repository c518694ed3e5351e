import fc from 'fast-check';
import { Code } from '../../../executor/expressions/code';
import { compileEquality } from '../../../executor/expressions/equality';
import { KeySet, SharedKeys } from '../../../executor/state/memory/key-set';
import { NONE } from '../../../executor/state/memory/slots';
import type { Value } from '../../../executor/values/value';
import { readType } from '../../../schema';

test.each<[string, (n: number) => Value]>([
  ['INT', (n) => n || null],
  ['STRING', (n) => (n === 0 ? null : `key ${n}`)],
  ['ROW<a INT, b STRING>', (n) => [n % 3 || null, `key ${n}`]],
])('sets that share keys of %s each have their own, and a key goes with the last of them', (type, keyOf) => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(2), fc.nat(40)), { maxLength: 200, size: 'max' }), (steps) => {
      const shared = new SharedKeys(compileEquality(readType(type), () => new Code()));
      const sets = [0, 1, 2].map(() => ({ keys: new KeySet(shared), model: new Set<number>() }));
      for (const [index, n] of steps) {
        const { keys, model } = sets[index];
        const slot = keys.find(keyOf(n));
        if ((slot !== NONE) !== model.has(n)) throw new Error(`Wrong about ${n}.`);
        if (model.delete(n)) keys.remove(slot);
        else if (model.add(n)) keys.add(keyOf(n));
      }
      const sorted = (keys: Value[]) => keys.map((key) => JSON.stringify(key)).sort();
      for (const { keys, model } of sets) {
        expect(sorted([...keys.slotsInUse()].map((slot) => keys.keyAt(slot)))).toEqual(
          sorted([...model].map(keyOf)),
        );
      }
      expect([...shared.table.slotsInUse()]).toHaveLength(
        new Set(sets.flatMap(({ model }) => [...model])).size,
      );
    }),
    { seed: 1, numRuns: 40 },
  );
});
