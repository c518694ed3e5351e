import fc from 'fast-check';
import { packText } from '../../../executor/state/memory/packed-text';
import { TextColumn } from '../../../executor/state/memory/text-column';

const unit = fc.constantFrom('\0', 'a', 'b', '\xff', '\u0100', '\u6161', '\ud83d', '\ude00', '\uffff');
const text = fc.oneof(
  fc.constant(null),
  fc.string({ unit: fc.constantFrom('\0', 'a', '\xff'), maxLength: 45, size: 'max' }),
  fc.string({ unit, maxLength: 45, size: 'max' }),
  fc.tuple(unit, fc.nat(400), unit).map(([filler, length, last]) => filler.repeat(length) + last),
);

test('texts of any length and script are given back and told apart while their places are used again', () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.integer({ min: 1, max: 20 }), text), { maxLength: 60, size: 'max' }),
      (steps) => {
        const column = new TextColumn();
        const model = new Map<number, string | null>();
        for (const [slot, key] of steps) {
          if (model.has(slot)) column.clear(slot);
          column.set(slot, key);
          model.set(slot, key);
          for (const [other, stored] of model) {
            if (column.holds(other, key) !== (stored === key)) throw new Error(`Slot ${other} is mistaken.`);
          }
        }
        expect([...model.keys()].map((slot) => [column.get(slot), column.hashAt(slot)])).toEqual(
          [...model.values()].map((key) => [key, column.hashOf(key)]),
        );
      },
    ),
    { seed: 1 },
  );
});

test('texts that come and go take no more memory than those that are there at once', () => {
  const column = new TextColumn();
  const before = process.memoryUsage().arrayBuffers;
  for (let n = 0; n < 100_000; n++) {
    if (n >= 100) column.clear(1 + (n % 100));
    column.set(1 + (n % 100), `${n}`.padEnd(100 + (n % 150)));
  }
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(2_000_000);
});

test.each<[string, (n: number) => string]>([
  ['a common start', (n) => `https://example.com/products/${n}`],
  ['a common end', (n) => `${n}@a-rather-long-name.example.com`],
  [
    'characters that differ only in their high bytes',
    (n) => [...`${n}`].map((digit) => String.fromCharCode((+digit + 1) << 8)).join(''),
  ],
])('texts with %s have different hashes', (_, textOf) => {
  const hashes = new Set(Array.from({ length: 50_000 }, (_, n) => packText(textOf(n)).hash));
  expect(hashes.size).toBeGreaterThan(49_990);
});
