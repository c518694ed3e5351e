import fc from 'fast-check';
import { Code } from '../../../executor/expressions/code';
import { compileEquality } from '../../../executor/expressions/equality';
import { MemberLists } from '../../../executor/state/memory/member-lists';
import { NONE } from '../../../executor/state/memory/slots';
import type { Value } from '../../../executor/values/value';
import { readType } from '../../../schema';

const equalityOf = (type: string) => compileEquality(readType(type), () => new Code());
const ROW = 'ROW<id BIGINT, ts TIMESTAMP(3), s STRING>';
const EPOCH = 1_767_571_200_000;

const steps = fc.array(
  fc.record({
    action: fc.constantFrom(
      ...Array<string>(12).fill('new'),
      'again',
      'again',
      'remove',
      'remove',
      'removeAll',
    ),
    owner: fc.integer({ min: 1, max: 2 }),
    pick: fc.nat(40),
  }),
  { maxLength: 200, size: 'max' },
);

function holdToModel(type: string, rowOf: (step: number, pick: number) => Value, packsTexts = false) {
  const { equal } = equalityOf(type);
  fc.assert(
    fc.property(steps, (all) => {
      const lists = new MemberLists(equalityOf(type), packsTexts);
      const models: { row: Value; slot: number }[][] = [[], [], []];
      all.forEach(({ action, owner, pick }, step) => {
        const model = models[owner];
        if (model.length === 0) lists.open(owner);
        const old = action === 'new' ? undefined : model[pick % model.length];
        const row = old ? structuredClone(old.row) : rowOf(step, pick);
        const known = model.find((each) => equal(each.row, row));
        expect(lists.find(owner, row)).toBe(known?.slot ?? NONE);
        if (!known) {
          model.push({ row, slot: lists.append(owner, row) });
          expect(lists.find(owner, row)).toBe(model.at(-1)!.slot);
        } else if (action === 'remove') {
          lists.remove(model.splice(model.indexOf(known), 1)[0].slot);
          expect(lists.find(owner, row)).toBe(NONE);
        } else if (action === 'removeAll') {
          const removed: number[] = [];
          lists.removeAll(owner, (slot) => removed.push(slot));
          expect(removed.sort()).toEqual(
            model
              .splice(0)
              .map(({ slot }) => slot)
              .sort(),
          );
        }
      });
      for (const owner of [1, 2]) {
        const listed = [];
        for (let slot = lists.first(owner); slot !== NONE; slot = lists.next(slot)) {
          listed.push({ row: lists.memberAt(owner, slot), slot });
        }
        expect(listed).toEqual(models[owner]);
      }
    }),
    { numRuns: 40 },
  );
}

test.each<[string, (step: number, pick: number) => Value]>([
  ['whose ids rise', (step, pick) => [step, EPOCH - pick, 's']],
  ['whose times rise, with ties', (step, pick) => [pick % 7, EPOCH + (step >> 4), `${pick % 3}`]],
  ['whose ids rise but for a few', (step, pick) => [pick === 0 ? step - 9 : step, null, 's']],
  ['in no order', (_, pick) => [pick % 5, EPOCH + (pick % 4), null]],
  ['that differ only in a text', (_, pick) => [1, EPOCH, `${pick}`]],
  ['with NULLs', (step, pick) => (pick < 3 ? null : [pick < 9 ? null : (step % 9) - 4, null, 's'])],
  [
    'with huge ids, and times far apart or exact to the nanosecond',
    (step, pick) => [
      2n ** 60n + BigInt(step >> 3),
      pick % 3 ? (pick - 20) * 1e12 : BigInt(pick) * 1000n + 1n,
      's',
    ],
  ],
])('rows %s are each found, once, in order of arrival', (_, rowOf) => holdToModel(ROW, rowOf));

describe.each([false, true])('with packed texts %s', (packsTexts) => {
  test.each<[string, (step: number, pick: number) => Value]>([
    ['that end alike', (_, pick) => `${pick}@a-rather-long-name.example.com`],
    ['that seldom repeat', (step) => `session number ${step}`],
    ['of all lengths, with NULL', (_, pick) => (pick === 40 ? null : 'é胡x'.repeat(9).slice(0, pick))],
  ])('texts %s are each found, once, in order of arrival', (_, textOf) =>
    holdToModel('STRING', textOf, packsTexts),
  );
});

/** Adds the rows to one owner, and then finds each. Counts the work of the first half, and of both. */
function workFor(rows: Value[]) {
  const { hash, equal, packing } = equalityOf(ROW);
  const work = { hashes: 0, comparisons: 0 };
  const lists = new MemberLists({
    equal,
    hash: (row) => (work.hashes++, hash(row)),
    packing: { ...packing!, holds: (cells, at, row) => (work.comparisons++, packing!.holds(cells, at, row)) },
  });
  lists.open(1);
  const slots = rows.map((row) => lists.find(1, row) || lists.append(1, row));
  const adding = { ...work };
  expect(rows.map((row) => lists.find(1, row))).toEqual(slots);
  return { adding, all: work };
}

test('rows with a rising time are added with no hash', () => {
  const rows = Array.from({ length: 3000 }, (_, n) => [(n * 7919) % 1000, EPOCH + (n >> 1), 's']);
  expect(workFor(rows).adding.hashes).toBe(0);
});

test.each<[string, (n: number) => Value]>([
  ['rise', (n) => [n, EPOCH, 's']],
  ['fall', (n) => [-n | 0, EPOCH, 's']],
  ['rise once and then tie', (n) => [Math.min(n, 1), EPOCH, `${n}`]],
])('a hot key whose ids %s is not searched row by row', (_, rowOf) => {
  const rows = Array.from({ length: 3000 }, (_, n) => rowOf(n));
  expect(workFor(rows).all.comparisons).toBeLessThan(2 * rows.length);
});
