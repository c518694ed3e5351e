// From 4 MB on, the scans of a local file read it by themselves.
import fs from 'node:fs';
import { crc32 } from 'node:zlib';
import type { Saved } from '../../../../executor/contracts/connector';
import { FileSource } from '../../../../executor/connectors/filesystem/source';
import { STEP } from '../../../../executor/formats/scan/loading';
import { ScanQueue } from '../../../../executor/formats/scan/scan-queue';
import type { Row } from '../../../../executor/values/value';
import { errorOf } from '../../../support/jobs';
import { inScratch } from '../../../support/scratch';
import { contextOf, stored } from './tables';

const LINES = {
  csv: ([n, s]: Row) => `${n},${s}`,
  json: ([n, s]: Row) => `{"s":"${s}","n":${n}}`,
};
type Format = keyof typeof LINES;
const FORMATS = Object.keys(LINES) as Format[];

/** Some lines are longer than the search for a cut, and some than a block. */
const ROWS = Array.from({ length: 14_000 }, (_, n) => {
  const length = n % 3001 === 3000 ? 150_000 : n % 53 === 0 ? 3000 + n : 1 + ((n * 37) % 700);
  return [
    n,
    'é胡x'
      .repeat(2)
      .concat('abcdefg'.repeat(length / 7 + 1))
      .slice(0, length),
  ];
});
const textOf = (format: Format, rows: Row[] = ROWS, end = '\n') => rows.map(LINES[format]).join(end) + end;
const differenceOf = (rows: Row[], wanted: Row[] = ROWS) => [
  rows.length - wanted.length,
  rows.findIndex((row, i) => row[0] !== wanted[i]?.[0] || row[1] !== wanted[i][1]),
];
const NO_DIFFERENCE = [0, -1];

async function read(format: Format, onBatch?: (count: number, source: FileSource) => void, from?: Saved) {
  const source = new FileSource([0, 1], contextOf({ path: 'in', options: { format } }).context);
  await source.open(from);
  const rows: Row[] = [];
  for await (const batch of source.batches()) {
    rows.push(...batch.rows);
    onBatch?.(rows.length, source);
  }
  return rows;
}

/** Runs an action once, after the batch that brings the rows to a count. */
function after(count: number, action: (source: FileSource, rows: number) => void) {
  let isDone = false;
  return (rows: number, source: FileSource) => {
    if (rows < count || isDone) return;
    isDone = true;
    action(source, rows);
  };
}

let loads: jest.SpyInstance;
beforeEach(() => void (loads = jest.spyOn(ScanQueue.prototype, 'takeWith')));
afterEach(() => jest.restoreAllMocks());

describe.each(FORMATS)('a large %s file', (format) => {
  test.each<[string, () => string | Buffer, number]>([
    ['lines of all lengths', () => textOf(format), 1],
    ['a mark, CRLF and no last line break', () => `\ufeff${textOf(format, ROWS, '\r\n').trimEnd()}`, 1],
    ...(format === 'csv'
      ? [['UTF-16', () => Buffer.from(`\ufeff${textOf(format)}`, 'utf16le'), 0] as never]
      : []),
  ])('with %s gives every row', (_, content, calls) =>
    inScratch({ in: content() }, async () => {
      expect(differenceOf(await read(format))).toEqual(NO_DIFFERENCE);
      expect(loads).toHaveBeenCalledTimes(calls);
    }),
  );

  test('has the checksum of what was read, and goes on from there', () =>
    inScratch({ in: `\ufeff${textOf(format)}` }, async () => {
      const bytes = fs.readFileSync('in');
      let position: Saved | undefined;
      let done = 0;
      for (const count of [500, 11_000]) {
        const [from, before] = [position, done];
        const save = after(
          count,
          (source, rows) => ([position, done] = [stored(source.position(0)), before + rows]),
        );
        expect(differenceOf(await read(format, save, from), ROWS.slice(before))).toEqual(NO_DIFFERENCE);
        const { current } = position as { current: { bytes: number; checksum: number } };
        expect(current.checksum).toBe(crc32(bytes.subarray(0, current.bytes)));
      }
      expect(differenceOf(await read(format, undefined, position), ROWS.slice(done))).toEqual(NO_DIFFERENCE);
      expect(loads).toHaveBeenCalledTimes(2);
    }));

  test('gives the line of an error', () =>
    inScratch({ in: textOf(format, ROWS.with(12_344, ['x1', 's'])) }, async () => {
      expect(await errorOf(() => read(format))).toContain('in:12345');
    }));
});

test('wherever a line ends around a cut, no row is lost or doubled', async () => {
  const rows = Array.from({ length: 70_000 }, (_, n) => [100_000 + n, 'x'.repeat(95)]);
  // Lines of 103 bytes, so that the cuts pass through their positions.
  expect(STEP % 103).not.toBe(0);
  for (const shift of [1, 52]) {
    const all = [[1, 'x'.repeat(shift)], ...rows, ...rows];
    const found = await inScratch({ in: textOf('csv', all) }, () => read('csv'));
    expect(differenceOf(found, all)).toEqual(NO_DIFFERENCE);
  }
});

describe('while it is read', () => {
  const readWith = (count: number, action: () => void) =>
    inScratch({ in: textOf('json'), other: textOf('json', ROWS.toReversed()) }, () =>
      read('json', after(count, action)),
    );

  test.each([100, 8000])(
    'a file that is replaced or removed after %i rows still gives its own',
    async (count) => {
      expect(differenceOf(await readWith(count, () => fs.renameSync('other', 'in')))).toEqual(NO_DIFFERENCE);
      expect(differenceOf(await readWith(count, () => fs.rmSync('in')))).toEqual(NO_DIFFERENCE);
    },
  );

  test.each([100, 8000])('a file that grows after %i rows gives the new ones too', async (count) => {
    const rows = await readWith(count, () => fs.appendFileSync('in', textOf('json', [[7, 'new']])));
    expect(differenceOf(rows, [...ROWS, [7, 'new']])).toEqual(NO_DIFFERENCE);
  });

  test('a file that is cut short is an error', async () => {
    expect(
      await errorOf(() => readWith(8000, () => fs.truncateSync('in', fs.statSync('in').size - 1000))),
    ).toContain('Cannot read in: it was changed while the job was reading it.');
  });

  test('a read that fails is an error that names the file', async () => {
    const breakIt = () => {
      const [file] = loads.mock.calls[0];
      file.descriptor = fs.openSync('.', 'r');
    };
    expect(await errorOf(() => readWith(7000, breakIt))).toContain('Cannot read in: it is a folder.');
    fs.closeSync(loads.mock.calls[0][0].descriptor);
  });
});
