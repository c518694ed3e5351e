// On the heap, these operators reach a text key by a number or a bookmark, which a restore loses.
import { compile } from '../../../api';
import { executeHere, fileTable, jsonLines, printTable } from '../../support/jobs';
import { executeWithRestores } from '../../support/restarts';
import { inScratch } from '../../support/scratch';

const TABLE = fileTable(
  't',
  "k STRING, v STRING, ms BIGINT, ts AS TO_TIMESTAMP_LTZ(ms, 3), WATERMARK FOR ts AS ts - INTERVAL '1' SECOND",
  't.json',
);

let seed = 1;
const below = (limit: number) => (seed = (seed * 48271) % 2147483647) % limit;
/** Keys come and go, and many rows tie. None is late. */
const ROWS = Array.from({ length: 1500 }, (_, i) => {
  const n = (i >> 5) + below(6);
  return {
    k: n % 11 === 0 ? null : n % 3 === 0 ? `k${n}` : `the long key é ${n}`,
    v: below(9) === 0 ? null : `a visitor's id ${below(25)}`,
    ms: 1000 + 100 * ((i >> 2) + below(8)),
  };
});
const distinct = (rows: typeof ROWS) => new Set(rows.flatMap(({ v }) => v ?? [])).size;

function windows(step: number, size: number) {
  const groups = new Map<string, typeof ROWS>();
  for (const row of ROWS) {
    for (let end = row.ms - (row.ms % step) + step; end - size <= row.ms; end += step) {
      groups.set(`${end} ${row.k}`, [...(groups.get(`${end} ${row.k}`) ?? []), row]);
    }
  }
  return [...groups.values()].map((rows) => `+I[${rows[0].k}, ${rows.length}, ${distinct(rows)}]`);
}

function frames(reach: number) {
  return ROWS.map(({ k, ms }) => {
    const rows = ROWS.filter((other) => other.k === k && other.ms <= ms && other.ms >= ms - reach);
    return `+I[${k}, ${rows.length}, ${distinct(rows)}]`;
  });
}

const windowed = (call: string) =>
  `SELECT k, COUNT(*), COUNT(DISTINCT v) FROM TABLE(${call}) GROUP BY k, window_start, window_end`;
const over = (seconds: string) =>
  `SELECT k, COUNT(*) OVER w, COUNT(DISTINCT v) OVER w FROM t
   WINDOW w AS (PARTITION BY k ORDER BY ts RANGE INTERVAL '${seconds}' SECOND PRECEDING)`;

test.each([
  ['TUMBLE', windowed("TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '2' SECOND)"), () => windows(2000, 2000)],
  [
    'HOP',
    windowed("HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '1' SECOND, INTERVAL '6' SECOND)"),
    () => windows(1000, 6000),
  ],
  ['a RANGE of a second', over('1'), () => frames(1000)],
  ['a RANGE that is shorter than the disorder', over('0.1'), () => frames(100)],
])('%s counts the distinct values of text keys, with restores and without', async (_, query, expected) => {
  const plan = compile(`${TABLE}${printTable('o', 'k STRING, n BIGINT, d BIGINT')}INSERT INTO o ${query}`);
  const files = { 't.json': jsonLines(ROWS) };
  const plain = await inScratch(files, () => executeHere(plan));
  const restored = await inScratch(files, () => executeWithRestores(plan, 333));
  expect(plain.lines.toSorted()).toEqual(expected().sort());
  expect(restored.lines.toSorted()).toEqual(plain.lines.toSorted());
  expect(restored.restores).toBeGreaterThan(2);
});
