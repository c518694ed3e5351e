import fs from 'node:fs';
import path from 'node:path';
import { CLI, runProgram, streamplan } from '../support/command';
import { fileTable } from '../support/jobs';
import { inScratch } from '../support/scratch';

const COPY_JOB = `${fileTable('a', 'n INT', 'a.csv')} ${fileTable('b', 'n INT', 'b', { format: 'csv' })} INSERT INTO b SELECT n FROM a;`;
const LIST_MODULES = `process.on('exit', () => require('fs').writeFileSync('loaded.txt', process.moduleLoadList.join('\\n')));`;

test('a job on local files that prints nothing loads no streams, sockets or cryptography', () =>
  inScratch({ 'job.sql': COPY_JOB, 'a.csv': '1\n', 'list.cjs': LIST_MODULES }, async () => {
    await streamplan('compile job.sql -o plan.json');
    const run = await runProgram(process.execPath, ['-r', './list.cjs', CLI, 'execute', 'plan.json']);
    expect(run).toEqual({ status: 0, stdout: '', stderr: '' });
    const loaded = fs.readFileSync('loaded.txt', 'utf8');
    expect(loaded).toMatch(/^NativeModule fs$/m);
    expect(loaded.match(/^NativeModule (stream|net|.*crypto)$/gm)).toBeNull();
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
