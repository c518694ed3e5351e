import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { compile, loadFunctions, type Report } from '../../../../api';
import { finalTable } from '../../../conformance/output';
import { streamplan } from '../../../support/command';
import { errorOf, executeHere, fileTable, printTable, runJob } from '../../../support/jobs';
import { inScratch } from '../../../support/scratch';

const EVENTS = fileTable(
  't',
  "k STRING, n INT, p AS PROCTIME(), ts AS TO_TIMESTAMP_LTZ(n, 3), WATERMARK FOR ts AS ts - INTERVAL '1' SECOND",
  'in',
  { format: 'csv' },
);
const job = (query: string, columns = 'k STRING, n BIGINT') =>
  `${EVENTS}${printTable('o', columns)}INSERT INTO o ${query}`;
const COUNTS = job('SELECT k, COUNT(*) FROM t GROUP BY k');
const threads = (count: number | string, config = {}) => ({
  config: { 'parallelism.default': count, ...config },
});
const seeded = (count: number, seed = 1) => threads(count, { 'streamplan.scheduler-seed': seed });

/** Each file goes through all of event time. */
function files(count: number, rows: number, keyOf = (n: number) => `key ${n % 97}`) {
  const linesOf = (file: number) =>
    Array.from({ length: rows }, (_, i) => `${keyOf(i * count + file)},${i * count + file}\n`).join('');
  return Object.fromEntries(Array.from({ length: count }, (_, file) => [`in/${file}`, linesOf(file)]));
}

const nodeOf = ({ nodes }: Report, kind: string) => nodes.find(({ type }) => type.includes(`-${kind}_`));
const linesIn = (report: Report) =>
  report.nodes.map(({ rowsIn, rowsOut, states }) => [rowsIn, rowsOut, states.map(({ entries }) => entries)]);

test('the metrics are the sums of the tasks', async () => {
  const [one, three] = [await runJob(COUNTS, files(4, 500)), await runJob(COUNTS, files(4, 500), threads(3))];
  expect(finalTable(three.lines)).toEqual(finalTable(one.lines));
  expect(linesIn(three.report)).toEqual(linesIn(one.report));
  expect([
    one.report.tasks,
    three.report.tasks.length,
    nodeOf(three.report, 'group-aggregate').tasks,
  ]).toEqual([undefined, 3, 3]);
  expect(nodeOf(three.report, 'sink')).toMatchObject({
    tasks: 1,
    tasksReason: 'its connector has one writer',
  });
});

test('a seed decides the order, and another gives another', async () => {
  const orders = [];
  for (const seed of [1, 1, 2]) {
    orders.push((await runJob(COUNTS, files(3, 100), seeded(3, seed))).lines.join());
  }
  expect([orders[0] === orders[1], orders[0] === orders[2]]).toEqual([true, false]);
});

test('the order of a seed does not depend on how long the rows take', async () => {
  const order = async () => (await runJob(COUNTS, files(3, 700), seeded(3))).lines;
  const quick = await order();
  let seconds = process.uptime();
  const uptime = jest.spyOn(process, 'uptime').mockImplementation(() => (seconds += 0.007));
  expect(await order().finally(() => uptime.mockRestore())).toEqual(quick);
});

test.each([
  ['the first row', 'SELECT k, n FROM t QUALIFY ROW_NUMBER() OVER (PARTITION BY k ORDER BY p) = 1'],
  ['the last value', 'SELECT k, LAST_VALUE(n) FROM t GROUP BY k'],
  ['a limit', 'SELECT k, n FROM t WHERE MOD(n, 2) = 1 LIMIT 150'],
  ['the order of groups', 'SELECT LISTAGG(k), c FROM (SELECT k, COUNT(*) AS c FROM t GROUP BY k) GROUP BY c'],
])('a query for %s gets its rows in the order of one task', async (_, query) => {
  const { lines } = await runJob(job(query), files(3, 100));
  for (const seed of [1, 2, 3]) {
    expect(finalTable((await runJob(job(query), files(3, 100), seeded(4, seed))).lines)).toEqual(
      finalTable(lines),
    );
  }
});

test.each([
  ['SELECT a.k, b.n FROM t a JOIN t b ON a.n = b.n + 1', 3, 1],
  ['SELECT a.k, b.n FROM t a JOIN t b ON a.n = b.n + 1', 1, 0],
  ['SELECT a.k, MAX(b.n) FROM t a JOIN t b ON a.n = b.n + 1 GROUP BY a.k', 3, 0],
  ['SELECT k, n FROM t', 3, 0],
])('a primary key that a divided join may repeat gets a warning: %s, in %d', async (query, tasks, count) => {
  const messages = [];
  await runJob(job(query, 'k STRING PRIMARY KEY NOT ENFORCED, n BIGINT'), files(3, 10), {
    ...seeded(tasks),
    onWarning: ({ message }) => messages.push(message),
  });
  expect(messages.filter((message) => message.includes('unique after the join'))).toHaveLength(count);
});

test.each([
  ["TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '2' SECOND)", 'SUM(n)'],
  ["HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '2' SECOND, INTERVAL '6' SECOND)", 'MAX(n) + COUNT(*) + AVG(n)'],
  ["CUMULATE(TABLE t, DESCRIPTOR(ts), INTERVAL '2' SECOND, INTERVAL '6' SECOND)", 'MIN(n)'],
])('files are read side by side, and each task adds up its rows for %s', async (windows, total) => {
  const sql = job(`SELECT k, ${total} FROM TABLE(${windows}) GROUP BY k, window_start, window_end`);
  const keyOf = (n: number) => `key ${n % 5}`;
  const [one, three] = [
    await runJob(sql, files(1, 12_000, keyOf)),
    await runJob(sql, files(3, 4000, keyOf), seeded(3)),
  ];
  expect(three.lines.toSorted()).toEqual(one.lines.toSorted());
  expect(nodeOf(three.report, 'local-window-aggregate').rowsOut).toBeLessThan(200);
});

test('a mini-batch ends by the clock although its rows came from another task', () =>
  inScratch(files(1, 200), async () => {
    const settings = { enabled: 'true', 'allow-latency': '50 ms', size: '100000' };
    const sets = Object.entries(settings).map(
      ([key, value]) => `SET 'table.exec.mini-batch.${key}' = '${value}';`,
    );
    const sql = sets.join('') + COUNTS.replace("'format' = 'csv'", "$&, 'source.monitor-interval' = '1 h'");
    const stop = new AbortController();
    const keys = new Set();
    const onChange = ({ row }) => keys.add(row.k).size === 97 && stop.abort();
    const ending = executeHere(compile(sql), {
      ...threads(3),
      outputs: { o: onChange },
      signal: stop.signal,
    });
    expect(await errorOf(() => ending)).toContain('stopped before its end');
  }));

test('a failure in any task has the message of one task, and leaves no output', async () => {
  const sink = fileTable('o', 'k STRING, n BIGINT', 'out', { format: 'csv' });
  const sql = `${EVENTS}${sink}INSERT INTO o SELECT k, 100 / (n - 1402) FROM t`;
  const failure = await errorOf(() => runJob(sql, files(3, 500)));
  await inScratch(files(3, 500), async () => {
    expect(await errorOf(() => executeHere(compile(sql, { fileName: 'job.sql' }), threads(3)))).toBe(failure);
    expect(fs.readdirSync('out')).toEqual([]);
  });
});

test('a sink that stands still stops every source, also in a self-join, and then all goes on', () =>
  inScratch(
    files(3, 200_000, (n) => `key ${n}`),
    async () => {
      const sql = job('SELECT a.k, b.n FROM t a JOIN t b ON a.n = b.n + 1');
      let [metrics, rows, rowsAtStandstill] = [undefined as () => Report, 0, 0];
      const rowsRead = () => nodeOf(metrics(), 'table-source-scan').rowsOut;
      async function standStill() {
        for (let before = -1; rowsAtStandstill !== before; rowsAtStandstill = rowsRead()) {
          before = rowsAtStandstill;
          await sleep(700);
        }
      }
      await executeHere(compile(sql), {
        ...threads(3),
        onStart: (given) => (metrics = given),
        outputs: { o: () => ++rows === 1 && standStill() },
      });
      expect(rows).toBe(599_999);
      expect(rowsAtStandstill).toBeLessThan(300_000);
    },
  ));

test('a hot key is named', () =>
  inScratch(
    {
      ...files(2, 20_000, (n) => (n % 4 ? 'hot' : `key ${n}`)),
      'plan.json': compile(COUNTS.replace("'print'", "'blackhole'")).toString(),
    },
    async () => {
      expect(
        await streamplan('execute plan.json -D parallelism.default=2 --report report.json'),
      ).toMatchObject({ status: 0 });
      expect(JSON.parse(fs.readFileSync('report.json', 'utf8')).diagnoses).toContainEqual(
        expect.objectContaining({
          kind: 'skew',
          message: expect.stringMatching(/7\d% of its rows for the key .*hot/),
        }),
      );
    },
  ));

describe('user functions', () => {
  const MODULE = `const { threadId } = require('node:worker_threads');
    module.exports = { Thread: { kind: 'scalar', args: ['INT'], returns: 'BIGINT', eval: (n) => n < 0 ? process.exit(3) : threadId } };`;
  const SQL = `CREATE FUNCTION thread AS 'Thread';${job("SELECT 'thread', thread(n) FROM t")}`;
  async function run(input: object, wrap = (module) => module) {
    return inScratch({ ...input, 'functions.cjs': MODULE }, async () => {
      const functions = wrap(await loadFunctions('functions.cjs'));
      return executeHere(compile(SQL, { functions }), { ...threads(3), functions });
    });
  }

  test('of a module run in every task', async () => {
    expect(new Set((await run(files(3, 10))).lines).size).toBe(3);
  });

  test('that are only objects keep the job in one task, with a warning', async () => {
    const { lines, warnings } = await run(files(3, 10), (module) => ({ ...module }));
    expect([new Set(lines).size, warnings]).toEqual([1, [expect.stringContaining('loadFunctions(path)')]]);
  });

  test('that end their thread fail the job', async () => {
    expect(await errorOf(() => run({ ...files(3, 10), 'in/2': 'k,-1\n' }))).toContain('with the status 3');
  });
});

test('variables, rows in memory and state on disk work with threads', async () => {
  const names = fileTable('names', 'k STRING, n INT', 'nowhere.csv');
  const sql =
    names +
    job('SELECT t.k, COUNT(*) FROM t JOIN names ON t.k = names.k GROUP BY t.k').replace(
      "'in'",
      "'${FOLDER}'",
    );
  const options = {
    ...threads(3, { 'state.backend.type': 'disk' }),
    variables: { FOLDER: 'in' },
    inputs: { names: [{ k: 'key 1' }, { k: 'key 2' }] },
  };
  expect(finalTable((await runJob(sql, files(2, 97), options)).lines)).toEqual(['[key 1, 2]', '[key 2, 2]']);
});

test('a replay is one task', async () => {
  expect(
    (await runJob(COUNTS, files(2, 10), { ...threads(3), clockColumn: 'n' })).report.tasks,
  ).toBeUndefined();
});

test('a parallelism is a number or auto, and one for a cluster is cut down', async () => {
  expect(await errorOf(() => runJob(COUNTS, files(1, 1), threads('many')))).toContain(
    "a number of tasks, or 'auto'",
  );
  expect((await runJob(COUNTS, files(1, 1), threads(-1))).report.tasks).toBeUndefined();
  expect((await runJob(COUNTS, files(1, 1), threads('auto'))).lines).toEqual(['+I[key 0, 1]']);
  expect((await runJob(COUNTS, files(1, 1), seeded(2000))).warnings).toEqual([
    expect.stringContaining('and not in 2000'),
  ]);
});

test('the memory guard stops a job whose state fills the heap of another task', () => {
  const sql = `CREATE TABLE t (k STRING) WITH ('connector' = 'datagen', 'fields.k.length' = '400', 'rows-per-second' = '10000000');
    CREATE TABLE o (k STRING, n BIGINT) WITH ('connector' = 'blackhole'); INSERT INTO o SELECT k, COUNT(*) FROM t GROUP BY k`;
  return inScratch({ 'plan.json': compile(sql).toString() }, async () => {
    const { status, stderr } = await streamplan('execute plan.json -D parallelism.default=2', {
      NODE_OPTIONS: '--max-old-space-size=128',
    });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/is nearly full.*groupAggregateState/)]);
  });
});
