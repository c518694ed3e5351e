import fc from 'fast-check';
import { PlainLines } from '../../../executor/formats/csv/plain/lines';
import { JsonScanner } from '../../../executor/formats/json/scanner/instance';
import { ScanQueue } from '../../../executor/formats/scan/scan-queue';
import { StreamplanError } from '../../../schema';
import { sampleOrFull } from '../../support/extent';
import { chunked, formatOf } from './reading';

type Options = Record<string, string>;

const COLUMNS =
  'n BIGINT, s STRING, tiny TINYINT, ts TIMESTAMP(3), at TIMESTAMP_LTZ(3), f DOUBLE, tail STRING';
const NAMES = ['n', 's', 'tiny', 'ts', 'at', 'f', 'tail'];
/** Long, so that a few of these make a file large. */
const FIRST = ['1', 'x'.repeat(4000), '2', '2024-02-29 10:00:00', '2024-02-29 10:00:00Z', '0.5', 'oak'];

/** A value that is mostly sound, and sometimes has one character changed, added or taken away. */
function nearly(sound: fc.Arbitrary<string>): fc.Arbitrary<string> {
  const stray = fc.constantFrom('', ...'0139-+.:eTZ ,;"\\\t\r\né€}');
  const changed = fc
    .tuple(sound, fc.nat(), fc.nat(1), stray)
    .map(([text, at, cut, added]) => [...text].toSpliced(at % (text.length + 1), cut, added).join(''));
  return fc.oneof({ weight: 25, arbitrary: sound }, changed, fc.constantFrom('', 'null', '-1', 'false'));
}

const instants = fc.oneof(
  fc.integer({ min: -1e12, max: 2.5e14 }),
  fc.nat(130_000).map((ms) => Date.UTC(2100, 1, 28, 23, 59) + ms),
);
const timestamps = fc
  .tuple(instants, fc.constantFrom(19, 21, 22, 23))
  .map(([ms, length]) => new Date(ms).toISOString().slice(0, length).replace('T', ' '));
const texts = fc.oneof(
  fc.string({ unit: fc.constantFrom(...'ab é\u0080ÿ'), maxLength: 40, size: 'max' }),
  fc.string({ unit: fc.constantFrom(...'a,"\\\n\tĀ€😀\0') }),
);
const records = fc.tuple(
  nearly(fc.oneof(fc.integer(), fc.nat(20), fc.maxSafeInteger()).map(String)),
  texts,
  nearly(fc.integer({ min: -128, max: 128 }).map(String)),
  nearly(timestamps),
  nearly(timestamps.map((text) => `${text}Z`)),
  nearly(
    fc
      .oneof(
        fc.double({ noNaN: true }),
        fc.nat(9999).map((n) => n / 100),
      )
      .map(String),
  ),
  texts,
);

type Spell = (values: readonly string[], isQuoted: boolean) => string;

const csv =
  (delimiter: string): Spell =>
  (values, isQuoted) =>
    values
      .map((text) => (isQuoted || /[,"\n\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text))
      .join(delimiter);

const ALL = [...NAMES.keys()];

function outcomeOf(format: ReturnType<typeof formatOf>, chunks: Iterable<Buffer>, skipped: number) {
  return format.readChunks(chunks).then(
    ({ rows, warnings }) => ({ count: rows.length, rows: rows.slice(skipped), warnings }),
    (error: unknown) => {
      if (!(error instanceof StreamplanError)) throw error;
      return `${error.location?.line}: ${error.message}`;
    },
  );
}

/** Counts the rows that come from scans. With `isOff`, the decoder has to read every line. */
function watchScans() {
  const { take } = PlainLines.prototype;
  const scans = { isOff: false, rows: 0 };
  jest.spyOn(PlainLines.prototype, 'take').mockImplementation(function (
    this: PlainLines,
    at,
    rows,
    kinds,
    decoder,
  ) {
    const before = rows.length;
    const next = scans.isOff ? at : take.call(this, at, rows, kinds, decoder);
    scans.rows += rows.length - before;
    return next;
  });
  return scans;
}

afterEach(() => jest.restoreAllMocks());

test.each<[string, Options, string, Spell]>([
  ['csv', {}, '', csv(',')],
  ['csv', {}, `${NAMES.toReversed().join(';')}\n`, (values, quoted) => csv(';')(values.toReversed(), quoted)],
  ['csv', { 'ignore-parse-errors': 'true', 'field-delimiter': '\t' }, '', csv('\t')],
  [
    'csv',
    { 'ignore-parse-errors': 'true', 'null-literal': 'ab', 'empty-string-as-null': 'true' },
    '',
    csv(','),
  ],
  [
    'csv',
    { 'ignore-parse-errors': 'true', 'null-literal': '-1', 'disable-quote-character': 'true' },
    '',
    csv(','),
  ],
])(
  'a scan of %s with %j and the header %j reads what the decoder does',
  async (name, options, header, spell) => {
    const scans = watchScans();
    const start = Buffer.from(header + `${spell(FIRST, false)}\n`.repeat(17));
    const lines = fc.array(fc.tuple(records, fc.nat(5), fc.constantFrom('\n', '\n', '\r\n')), {
      maxLength: 5,
    });
    const projections = fc.oneof(fc.constant(ALL), fc.array(fc.constantFrom(...ALL), { maxLength: 4 }));
    await fc.assert(
      fc.asyncProperty(
        lines,
        projections,
        fc.integer({ min: 50, max: 3000 }),
        async (parts, columns, size) => {
          const rest = parts.map(([values, style, end]) => spell(values, style === 0) + end);
          // A scan starts after the first line break that it sees.
          const last = Buffer.from([`${spell(FIRST.with(1, 'a'), false)}\n`, ...rest].join(''));
          const read = (isOff: boolean) => {
            scans.isOff = isOff;
            return outcomeOf(
              formatOf(name, COLUMNS, options, columns),
              [start, ...chunked(last, [size])],
              17,
            );
          };
          expect(await read(false)).toEqual(await read(true));
        },
      ),
      { numRuns: sampleOrFull(40, 120) },
    );
    expect(scans.rows).toBeGreaterThan(20);
  },
);

test('a scan reads the columns of a wide file in any order', async () => {
  const scans = watchScans();
  const all = Array.from({ length: 40 }, (_, column) => column);
  const columns = all.map((column) => `c${column} ${['INT', 'STRING', 'TIMESTAMP(3)'][column % 3]}`).join();
  const valueAt = (i: number, column: number) =>
    [i * column - 500, `${'é'.repeat(column)} ${i}`, (i >> 2) * column * 86_400_123][column % 3];
  const rows = Array.from({ length: 600 }, (_, i) => all.map((column) => valueAt(i, column)));
  const read = [39, 1, 38, 13, 12, 25, 1];
  const format = formatOf('csv', columns, {}, read);
  expect((await format.read(format.writeBytes(rows))).rows).toEqual(
    rows.map((row) => read.map((i) => row[i])),
  );
  expect(scans.rows).toBeGreaterThan(300);
});

test('a line inside quotes is not a record, however much it looks like one', async () => {
  const scans = watchScans();
  const text = '1,a\n2,"b\n3,c\n4,d"\n'.repeat(20_000);
  const { rows } = await formatOf('csv', 'n INT, s STRING').read(text);
  const pair = [
    [1, 'a'],
    [2, 'b\n3,c\n4,d'],
  ];
  expect(JSON.stringify(rows)).toBe(JSON.stringify(Array.from({ length: 20_000 }, () => pair).flat()));
  expect(scans.rows).toBeGreaterThan(10_000);
});

test.each([
  ['csv', (n: number) => `${n},${n % 5000 ? `é${n}` : `"two\nlines ${n}"`}`],
  ['json', (n: number) => JSON.stringify({ n, s: n % 5000 ? `é${n}` : `two\nlines ${n}` })],
])('%s files of one table are each read whole, also after one that was not UTF-8', async (name, lineOf) => {
  const format = formatOf(name, 'n INT, s STRING');
  const scans = watchScans();
  const records = jest.spyOn(JsonScanner.prototype, 'read');
  const numbersFrom = (first: number) => Array.from({ length: 30_000 }, (_, i) => first + i);
  const fileOf = (numbers: number[]) => Buffer.from(numbers.map((n) => `${lineOf(n)}\r\n`).join(''));
  const broken = fileOf(numbersFrom(1));
  broken[broken.lastIndexOf('é29000') + 1] = 0x41;
  for (const [first, size] of [
    [1, 1 << 17],
    [100_001, 9973],
    [200_001, 1 << 20],
  ]) {
    const numbers = numbersFrom(first);
    const { rows } = await format.readChunks(chunked(fileOf(numbers), [size]), false);
    expect(rows.join(';')).toBe(numbers.map((n) => [n, n % 5000 ? `é${n}` : `two\nlines ${n}`]).join(';'));
    await expect(format.readChunks(chunked(broken, [size]), false)).rejects.toMatchObject({
      message: expect.stringContaining('not valid UTF-8'),
      location: { line: name === 'csv' ? 29_005 : 29_000 },
    });
  }
  expect(scans.rows + records.mock.calls.length).toBeGreaterThan(90_000);
});

test('a file that two threads scan gives every row in order, and an error its line', async () => {
  const rowAt = (i: number) => [i, `${'né'.repeat(i % 90)}${i}`];
  const rows = Array.from({ length: 200_000 }, (_, i) => rowAt(i));
  const bytes = Buffer.from(rows.map((row) => `${row.join()}\n`).join(''));
  const format = formatOf('csv', 'n INT, s STRING');
  const read = await format.readChunks(chunked(bytes, [1 << 20]), false);
  expect(read.rows.length).toBe(rows.length);
  expect(read.rows.findIndex(([n, s], i) => n !== i || s !== rows[i][1])).toBe(-1);
  const broken = Buffer.concat([bytes, Buffer.from('x,y\n'), bytes]);
  await expect(format.readChunks(chunked(broken, [1 << 20]), false)).rejects.toMatchObject({
    location: { line: 200_001 },
  });
}, 120_000);

test('the large files of a table share one set of blocks, and each gives its own rows', async () => {
  const adds = jest.spyOn(ScanQueue.prototype, 'add');
  const format = formatOf('csv', 'n INT, s STRING');
  for (const letter of 'abc') {
    const rows = Array.from({ length: 6000 }, (_, i) => [i, letter.repeat(900 + (i % 7))]);
    const bytes = Buffer.from(rows.map((row) => `${row.join()}\n`).join(''));
    expect((await format.readChunks(chunked(bytes, [1 << 20]), false)).rows).toEqual(rows);
  }
  expect(new Set(adds.mock.contexts).size).toBe(1);
});
