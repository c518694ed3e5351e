import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { compile } from '../../api';
import { fileTable, jsonLines, printTable } from '../support/jobs';
import { inScratch } from '../support/scratch';

const CLI = path.resolve('dist/cli.js');
const SQL = `${fileTable('t', 'n INT, s STRING', 't.json')}${printTable('o', 'n INT')}
  INSERT INTO o SELECT n FROM t WHERE MOD(n, 10000) = 0;`;
const ROWS = Array.from({ length: 30_000 }, (_, n) => ({ n, s: 'x'.repeat(200) }));

test.each([
  ['with no WebAssembly', 'exec "$0" --jitless "$1" execute plan.json'],
  [
    'with room for the memory of WebAssembly and little more',
    'ulimit -v 11900000; exec "$0" "$1" execute plan.json',
  ],
])(
  'a large JSON file is read %s',
  (_, command) =>
    inScratch({ 't.json': jsonLines(ROWS), 'plan.json': compile(SQL).toString() }, () => {
      const { status, stdout } = spawnSync('sh', ['-c', command, process.execPath, CLI], {
        encoding: 'utf8',
      });
      expect({ status, stdout }).toEqual({ status: 0, stdout: '+I[0]\n+I[10000]\n+I[20000]\n' });
    }),
  60_000,
);
