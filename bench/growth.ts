// Jobs in which few rows cause much work, each at one and at ten times the size.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { compile } from '../api';
import { CLI, peakMegabytes, timeNode, WITH_PEAK_MEMORY } from './process';

interface Shape {
  readonly label: string;
  readonly rows: number;
  /** Of table `t`, at a size. */
  readonly line: (row: number, rows: number) => string;
  readonly query: string;
}

const TABLES = `
  CREATE TABLE t (n INT, s STRING, ts AS TO_TIMESTAMP_LTZ(n * 1000, 3), WATERMARK FOR ts AS ts)
  WITH ('connector' = 'filesystem', 'path' = 't.csv', 'format' = 'csv');
  CREATE TABLE o (n BIGINT, s STRING) WITH ('connector' = 'filesystem', 'path' = 'out', 'format' = 'json');`;

const SHAPES: readonly Shape[] = [
  {
    label: 'Each row joins 1,000 rows of 900 bytes',
    rows: 1000,
    line: (row) => `${row},${'x'.repeat(900)}`,
    query: 'SELECT l.n, r.s FROM (SELECT * FROM t WHERE n < 1000) r, t l',
  },
  {
    label: '`PATTERN (A+ B)` on one key',
    rows: 2000,
    line: (row, rows) => `${row},${row < rows - 1 ? 'a' : 'b'}`,
    query: `SELECT * FROM t MATCH_RECOGNIZE (ORDER BY ts MEASURES FIRST(A.n) AS n, B.s AS s
      PATTERN (A+ B) DEFINE A AS s = 'a', B AS s = 'b')`,
  },
  {
    label: '`HOP` of 1 s over 60 minutes, a row each second',
    rows: 3600,
    line: (row) => `${row},a`,
    query: `SELECT COUNT(*), MAX(s) FROM TABLE(HOP(TABLE t, DESCRIPTOR(ts), INTERVAL '1' SECOND, INTERVAL '60' MINUTE))
      GROUP BY window_start, window_end`,
  },
];

function measure({ line, query }: Shape, rows: number): string {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'streamplan-'));
  try {
    fs.writeFileSync(
      path.join(scratch, 't.csv'),
      Array.from({ length: rows }, (_, row) => `${line(row, rows)}\n`).join(''),
    );
    fs.writeFileSync(path.join(scratch, 'plan.json'), compile(`${TABLES}INSERT INTO o ${query}`).toString());
    const run = timeNode([...WITH_PEAK_MEMORY, CLI, 'execute', 'plan.json'], scratch);
    return `${run.seconds.toFixed(1)} s, ${peakMegabytes(run)} MB`;
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}

export function measureGrowth(): void {
  console.log('\n| Job | Rows | At that size | At ten times |\n| --- | --- | --- | --- |');
  for (const shape of SHAPES) {
    const { label, rows } = shape;
    console.log(
      `| ${[label, rows.toLocaleString('en-US'), measure(shape, rows), measure(shape, 10 * rows)].join(' | ')} |`,
    );
  }
}
