import fc from 'fast-check';
import { Code } from '../../../executor/expressions/code';
import { compileEquality } from '../../../executor/expressions/equality';
import { NumberedKeys } from '../../../executor/state/memory/numbered-keys';
import { NONE } from '../../../executor/state/memory/slots';
import type { KeyNumbering } from '../../../executor/state/state';
import { readType } from '../../../schema';

const equality = compileEquality(readType('ROW<s STRING, n BIGINT>'), () => new Code());
const steps = fc.array(fc.tuple(fc.nat(25), fc.nat(9), fc.boolean()), { maxLength: 200, size: 'max' });

test.each<[string, (step: number, pick: number) => boolean]>([
  ['always', () => true],
  ['never', () => false],
  ['only after a restore', (step) => step > 30],
  ['mostly', (_, pick) => pick > 0],
])('keys that come with their numbers %s are found, while the numbers pass to other keys', (_, hasNumber) => {
  const check = fc.property(steps, (all) => {
    const numbering: KeyNumbering = { key: undefined, number: 0 };
    const keys = new NumberedKeys(equality, numbering);
    const model = new Map<number, { slot: number; number: number }>();
    all.forEach(([n, pick, removes], step) => {
      const key = [`page ${n % 7}`, n * 1000];
      const used = new Set([...model.values()].map(({ number }) => number));
      let number = model.get(n)?.number ?? 1;
      while (!model.has(n) && used.has(number)) number++;
      if (hasNumber(step, pick)) Object.assign(numbering, { key, number });
      const slot = keys.find(key);
      expect(slot).toBe(model.get(n)?.slot ?? NONE);
      if (slot === NONE) model.set(n, { slot: keys.add(key), number });
      else if (removes && model.delete(n)) keys.remove(slot);
    });
    const stored = [...keys.slotsInUse()].map((slot) => JSON.stringify(keys.keyAt(slot)));
    expect(stored.sort()).toEqual([...model.keys()].map((n) => `["page ${n % 7}",${n * 1000}]`).sort());
  });
  fc.assert(check, { seed: 1, numRuns: 40 });
});
