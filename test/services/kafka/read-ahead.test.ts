// Topics that are large enough for their values to be scanned ahead, on two threads.
import { MessageScanner } from '../../../executor/formats/json/scanner/messages';
import { printed, range, run, useKafka } from './jobs';

const kafka = useKafka();

afterEach(() => jest.restoreAllMocks());

const COLUMNS =
  "n INT, note ROW<words STRING>, part INT METADATA FROM 'partition', place BIGINT METADATA FROM 'offset'";
const wordsOf = (n: number) => `${'時é '.repeat(n % 10_007 === 1 ? 30_000 : n % 90)}${n}`;

/** Some are tombstones, broken, indented, or longer than a block. */
function valueOf(n: number) {
  if (n % 101 === 0) return n % 2 ? null : '{"n":';
  return JSON.stringify({ note: { words: wordsOf(n) }, n }, null, n % 7 ? 0 : 2);
}

test.each([2, 40])(
  'each record of %i partitions gives its own row, with its own offset',
  async (partitions) => {
    const numbers = range(0, 30_000);
    const records = numbers.map((n) => ({
      value: valueOf(n),
      partition: n % partitions,
      key: n % 3 ? null : `key ${n}`,
      headers: n % 5 ? undefined : { origin: 'shop' },
    }));
    const topic = await kafka.topic(records, partitions);
    const prepare = jest.spyOn(MessageScanner.prototype, 'prepare');
    const { lines } = await run(
      kafka.table('t', COLUMNS, topic, { 'value.json.ignore-parse-errors': 'true' }) +
        printed('n INT, words STRING, part INT, place BIGINT', 'SELECT n, note.words, part, place FROM t'),
    );
    const expected = numbers
      .filter((n) => n % 101 !== 0)
      .map((n) => `+I[${n}, ${wordsOf(n)}, ${n % partitions}, ${Math.floor(n / partitions)}]`)
      .sort();
    expect(lines.length).toBe(expected.length);
    expect(lines.toSorted().find((line, i) => line !== expected[i])).toBeUndefined();
    expect(prepare.mock.calls.length).toBeGreaterThan(40);
  },
  120_000,
);
