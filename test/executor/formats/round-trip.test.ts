import fc from 'fast-check';
import { Code } from '../../../executor/expressions/code';
import { Output } from '../../../executor/formats';
import { compileTextEncoder } from '../../../executor/formats/csv/encoder';
import { readCsvOptions } from '../../../executor/formats/csv/options';
import { toInteger } from '../../../executor/values/integer';
import type { Row } from '../../../executor/values/value';
import { StreamplanError } from '../../../schema';
import { errorOf } from '../../support/jobs';
import { chunked, formatOf } from './reading';
import { sampleOrFull } from '../../support/extent';

const COLUMNS =
  'n BIGINT, s STRING, m DECIMAL(30, 4), f DOUBLE, d DATE, ts TIMESTAMP(3), b BOOLEAN, raw BYTES, tail STRING';
const awkward = fc.constantFrom(...',;"\'\\\n\r\t #§°é😀a{}:\uFEFF');
const text = fc.oneof(fc.string({ unit: awkward }), fc.string({ unit: 'binary' }));
const orNull = <T>(values: fc.Arbitrary<T>) => fc.option(values, { freq: 6 });
const row = fc.tuple(
  orNull(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map(toInteger)),
  orNull(text),
  orNull(fc.bigInt(1n - 10n ** 30n, 10n ** 30n - 1n).map(toInteger)),
  orNull(fc.double()),
  orNull(fc.integer({ min: -700_000, max: 2_900_000 })),
  orNull(fc.integer({ min: -6e13, max: 2.5e14 })),
  orNull(fc.boolean()),
  orNull(fc.uint8Array().map((bytes) => Buffer.from(bytes).toString('latin1'))),
  orNull(text),
);
const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 5 });
const encodings = fc.constantFrom(
  (content: string) => Buffer.from(content),
  (content: string) => Buffer.from(`\uFEFF${content}`),
  (content: string) => Buffer.from(`\uFEFF${content}`, 'utf16le'),
  (content: string) => Buffer.from(`\uFEFF${content}`, 'utf16le').swap16(),
);

test.each<[string, Record<string, string>]>([
  ['csv', { 'null-literal': '(none)' }],
  [
    'csv',
    { 'null-literal': '(none)', 'field-delimiter': ';', 'escape-character': '\\', 'quote-character': "'" },
  ],
  [
    'csv',
    { 'null-literal': '(none)', 'field-delimiter': '§', 'trim-spaces': 'true', 'allow-comments': 'true' },
  ],
  ['json', {}],
  ['json', { 'timestamp-format.standard': 'ISO-8601', 'encode.ignore-null-fields': 'true' }],
  ['debezium-json', {}],
  ['canal-json', {}],
  ['maxwell-json', {}],
  ['ogg-json', {}],
])('%s with %j reads back what it wrote, in any encoding and at any chunk border', async (name, options) => {
  const format = formatOf(name, COLUMNS, options);
  await fc.assert(
    fc.asyncProperty(fc.array(row, { maxLength: 6 }), sizes, encodings, async (rows, cuts, encode) => {
      expect(
        (await format.readChunks(chunked(encode(format.writeBytes(rows).toString()), cuts))).rows,
      ).toEqual(rows);
    }),
    { numRuns: 60 },
  );
});

test.each<[string, Record<string, string>]>([
  ['csv', {}],
  ['csv', { 'null-literal': 'n/a', 'field-delimiter': '\t', 'allow-comments': 'true' }],
  ['csv', { 'field-delimiter': '|', 'escape-character': '\\', 'quote-character': "'" }],
  ['csv', { 'disable-quote-character': 'true' }],
  ['csv', { 'field-delimiter': '-' }],
  ['csv', { 'write-bigdecimal-in-scientific-notation': 'false' }],
])('%s with %j writes the same bytes directly as by way of strings', (name, options) => {
  const format = formatOf(
    name,
    `${COLUMNS}, i BIGINT, at TIMESTAMP_LTZ(9), words STRING, price DECIMAL(9, 2)`,
    options,
  );
  const { physical, options: all } = format.context.table;
  const csvText = compileTextEncoder(physical, readCsvOptions(all), new Code());
  const lineOf = (one: Row) => {
    const output = new Output();
    csvText(output, 0, one);
    return Buffer.concat([...output.take(), Buffer.from('\n')]);
  };
  const nearPowers = fc.tuple(fc.nat(15), fc.integer({ min: -1, max: 1 })).map(([n, by]) => 10 ** n + by);
  const more = fc.tuple(
    fc.oneof(
      fc.maxSafeInteger(),
      fc.integer(),
      nearPowers,
      fc.nat(9e6).map((n) => n * 1e9 + 999_999_999),
    ),
    fc.oneof(
      fc.nat().map((n) => n * 100),
      fc.integer({ min: -7e13, max: 3e14 }),
      fc.constant(1_000_001n),
    ),
    fc.string({ unit: fc.constantFrom(...'abcdefgé€ #'), maxLength: 40, size: 'max' }),
    fc.integer({ min: -2000, max: 2000 }),
  );
  const rows = fc.array(fc.tuple(row, more).map((parts) => parts.flat()));
  fc.assert(
    fc.property(rows, (each) => {
      expect(format.writeBytes(each).toString('latin1')).toBe(
        Buffer.concat(each.map((one) => lineOf(one))).toString('latin1'),
      );
    }),
  );
});

test.each(['csv', 'json', 'debezium-json', 'raw'])(
  'any %s file gives the same rows or the same error, whatever its chunks',
  async (name) => {
    const pieces = fc.constantFrom(
      ...',;"\n\r \\1aé{}[]:',
      '\r\n',
      'a,n',
      'n;a\n',
      'x,1\n',
      '{"a":"x","n":1}\n',
      '{"op":"c","after":{"n":2}}',
      'null',
    );
    const outcome = (bytes: Buffer, cuts: number[]) =>
      formatOf(name, name === 'raw' ? 'a STRING' : 'a STRING, n INT')
        .readChunks(chunked(bytes, cuts))
        .then(
          ({ changes }) => changes,
          (error: unknown) => {
            if (!(error instanceof StreamplanError)) throw error;
            return `${error.location?.line}: ${error.message}`;
          },
        );
    await fc.assert(
      fc.asyncProperty(fc.array(pieces, { maxLength: 12 }), sizes, async (parts, cuts) => {
        const bytes = Buffer.from(parts.join(''));
        expect(await outcome(bytes, cuts)).toEqual(await outcome(bytes, [1000]));
      }),
      { numRuns: sampleOrFull(120, 300) },
    );
  },
);

test.each([
  ['csv', 'a\n"', 'line\n'],
  ['json', '{"s":"a"}\n{"s":"', 'word '],
  ['raw', 'a\n', 'word '],
])('a %s record that never ends is refused at 64 MB', async (name, start, filler) => {
  function* endless() {
    yield Buffer.from(start);
    for (const chunk = Buffer.alloc(5 << 20, filler); ;) yield chunk;
  }
  expect(await errorOf(() => formatOf(name, 's STRING').readChunks(endless()))).toMatch(
    /^in:2: error: This record is longer than 64 MB/,
  );
});
