import fc from 'fast-check';
import { formatDouble, parseDouble } from '../../../executor/values/float';

test('digits with a sign and a point are read as Number reads them', () => {
  const text = fc.string({ unit: fc.constantFrom(...'00123456789.-'), maxLength: 18, size: 'max' });
  fc.assert(
    fc.property(fc.oneof(text, fc.stringMatching(/^-?\d{1,9}\.\d{0,9}$/)), (each) => {
      expect(parseDouble(each)).toBe(each === '' || Number.isNaN(Number(each)) ? undefined : Number(each));
    }),
    { numRuns: 2000 },
  );
});

test.each([
  [0.001, '0.001'],
  [0.000999, '9.99E-4'],
  [-12, '-12.0'],
  [9_999_999.5, '9999999.5'],
  [1e7, '1.0E7'],
])('%d is spelled %s', (value, text) => {
  expect(formatDouble(value)).toBe(text);
});
