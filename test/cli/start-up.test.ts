import fs from 'node:fs';
import path from 'node:path';
import { compile } from '../../api';
import { version } from '../../package.json';
import { CLI, ROOT, runProgram, streamplan } from '../support/command';
import { fileTable, printTable } from '../support/jobs';
import { inScratch } from '../support/scratch';

const COPY_JOB = `${fileTable('a', 'n INT', 'a.csv')} ${fileTable('b', 'n INT', 'b', { format: 'csv' })} INSERT INTO b SELECT n FROM a;`;
const LIST_MODULES = `process.on('exit', () => require('fs').writeFileSync('loaded.txt', process.moduleLoadList.join('\\n')));`;
const LIST_READS = `const fs = require('fs');
const { readFileSync } = fs;
fs.readFileSync = (file, ...rest) => (fs.appendFileSync('read.txt', file + '\\n'), readFileSync(file, ...rest));`;

test('a job on local files loads no HTTP, compression or cryptography', () =>
  inScratch({ 'job.sql': COPY_JOB, 'a.csv': '1\n', 'list.cjs': LIST_MODULES }, async () => {
    await streamplan('compile job.sql -o plan.json');
    const run = await runProgram(process.execPath, ['-r', './list.cjs', CLI, 'execute', 'plan.json']);
    expect(run).toEqual({ status: 0, stdout: '', stderr: '' });
    const loaded = fs.readFileSync('loaded.txt', 'utf8');
    expect(loaded).toMatch(/^NativeModule fs$/m);
    expect(loaded.match(/^NativeModule (https?|zlib|.*crypto)$/gm)).toBeNull();
    expect(fs.readdirSync('b')).toEqual([
      expect.stringMatching(/^part-[\da-f]{8}-[\da-f]{4}-7[\da-f]{3}-8[\da-f]{3}-[\da-f]{12}-0$/),
    ]);
  }));

test('a folder of translations beside the package is not read', () =>
  inScratch({ 'locales/en.json': '{' }, async () => {
    const isBundle = (file: string) => !file.endsWith(`${path.sep}types`);
    fs.cpSync(path.dirname(CLI), 'streamplan/dist', { recursive: true, filter: isBundle });
    expect(await runProgram(process.execPath, ['streamplan/dist/cli.js', '--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Commands:'),
    });
  }));

test("the user's package.json is not read", () =>
  inScratch({ 'package.json': '{ "version": "9.9.9" }', 'list.cjs': LIST_READS }, async (folder) => {
    const run = await runProgram(process.execPath, ['-r', './list.cjs', CLI, '--version']);
    expect(run).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
    const read = fs.readFileSync('read.txt', 'utf8');
    expect(read).toContain(path.join(ROOT, 'package.json'));
    expect(read).not.toContain(folder);
  }));

describe('a plan that makes the launcher start a worker early', () => {
  const source = "CREATE TABLE g (n INT) WITH ('connector' = 'datagen', 'number-of-rows' = '2');";
  const plan = compile(
    `${source}${printTable('o', 'n BIGINT')}INSERT INTO o SELECT COUNT(*) FROM g`,
  ).toString();

  test.each([
    ['runs once', 'execute plan.json', plan, { status: 0, stdout: '+I[1]\n-U[1]\n+U[2]\n' }],
    [
      'gives way to --help',
      'execute plan.json --help',
      plan,
      { status: 0, stdout: expect.stringContaining('--report') },
    ],
    ['ends at a wrong flag', 'execute plan.json --no-such', plan, { status: 2, stdout: '' }],
    [
      'is still checked',
      'execute plan.json',
      plan.replace('"edges"', '"egdes"'),
      { status: 1, stdout: '', stderr: expect.stringContaining('plan.json') },
    ],
  ])('%s', (_, args, text, outcome) =>
    inScratch({ 'plan.json': text }, async () => expect(await streamplan(args)).toMatchObject(outcome)),
  );
});
