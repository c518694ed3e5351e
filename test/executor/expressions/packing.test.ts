import fc from 'fast-check';
import { Code } from '../../../executor/expressions/code';
import { compilePacking, type RowShape } from '../../../executor/expressions/packing';
import type { Value } from '../../../executor/values/value';

const any = fc.constantFrom<Value>(null, 0, 0.5, 'text', [1, [2]]);
const time = fc.oneof(
  fc.integer({ min: -(2 ** 48), max: 2 ** 48 }),
  fc.constantFrom<Value>(null, -Infinity, 2n ** 70n),
);

test.each<[string, RowShape, fc.Arbitrary<Value>]>([
  ['a time', 'time', time],
  [
    'a row with rows in it',
    { columns: [2, 'time', 0, 1, 'any'] },
    fc.option(fc.tuple(fc.tuple(any, any), time, fc.tuple(), fc.tuple(any), any)),
  ],
])('%s is loaded as it was stored', (_, shape, value) => {
  const check = fc.property(fc.array(value), (values) => {
    const { width, store, load } = compilePacking(shape, () => new Code())!;
    const cells: Value[] = [];
    values.forEach((each, i) => store(cells, i * width, each));
    expect(values.map((_, i) => load(cells, i * width))).toEqual(values);
  });
  fc.assert(check, { seed: 1 });
});
