#!/usr/bin/env node
// Starts the command line. Parsing and compiling the bundles would take longer than a small job does, so
// the build stores V8's bytecode for each. V8 itself checks too little: it takes the bytecode of another build of Node
// with the same V8, and crashes on it, and it takes that of another source of the same length.
import { closeSync, existsSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import type * as Commands from '.';
import type * as WorkerStart from './worker-start';

interface Bundle {
  readonly script: Script;
  readonly source: string;
  readonly module: { exports: unknown };
}

/** By file. The build takes their bytecode from here, after a run that has used them. */
export const bundles = new Map<string, Bundle>();

/** Most runs use none of these, and loading them takes a twentieth of a short one. */
const ON_DEMAND = ['node:crypto', 'node:os', 'node:v8', 'node:zlib'];

function loadOutside(name: string): object {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- this is the bundles' own `require`
  return require(name) as object;
}

function onDemand(name: string): object {
  let loaded: object | undefined;
  const real = (): object => (loaded ??= loadOutside(name));
  return new Proxy(
    {},
    {
      get: (_, key): unknown => Reflect.get(real(), key),
      ownKeys: () => Reflect.ownKeys(real()),
      getOwnPropertyDescriptor: () => ({ enumerable: true, configurable: true }),
    },
  );
}

const FUNCTION_HEAD = '(function (module, exports, require, __filename, __dirname) {';

/** Every file is read into it: fresh memory costs more than the reading. Pages that are not touched cost nothing. */
let scratch = Buffer.allocUnsafeSlow(1 << 22);

/** A file between two ASCII texts. The next call overwrites it. */
function readBetween(head: string, file: string, tail: string): Buffer {
  const descriptor = openSync(file, 'r');
  const limit = head.length + fstatSync(descriptor).size;
  if (limit + tail.length > scratch.length) scratch = Buffer.allocUnsafeSlow(limit + tail.length);
  let end = scratch.write(head);
  for (let count = -1; count !== 0; end += count) {
    count = readSync(descriptor, scratch, end, limit - end, null);
  }
  closeSync(descriptor);
  return scratch.subarray(0, end + scratch.write(tail, end));
}

const { version, versions, platform, arch, execPath } = process;
/** A file of bytecode is this line, the bytecode, and the source that it was made from. */
export const STAMP = `${[version, versions.v8, platform, arch, statSync(execPath).size].join(' ')}\n`;

/** Comparing the whole source is quicker than loading a module that could hash it. */
function storedBytecode(file: string, source: string, sourceBytes: number): Buffer | undefined {
  const content = existsSync(file) ? readBetween('', file, '') : undefined;
  if (content?.toString('latin1', 0, STAMP.length) !== STAMP) return undefined;
  const end = content.length - sourceBytes;
  return end > STAMP.length && content.toString('utf8', end) === source
    ? content.subarray(STAMP.length, end)
    : undefined;
}

function load(name: string): unknown {
  if (!name.startsWith('./')) return ON_DEMAND.includes(name) ? onDemand(name) : loadOutside(name);
  const filename = join(__dirname, name);
  let bundle = bundles.get(filename);
  if (!bundle) {
    const bytes = readBetween(FUNCTION_HEAD, filename, '\n})');
    const source = bytes.toString();
    const cachedData = storedBytecode(`${filename}.bytecode`, source, bytes.length);
    bundle = { script: new Script(source, { filename, cachedData }), source, module: { exports: {} } };
    bundles.set(filename, bundle);
    (bundle.script.runInThisContext() as (...parameters: unknown[]) => void)(
      bundle.module,
      bundle.module.exports,
      load,
      filename,
      __dirname,
    );
  }
  return bundle.module.exports;
}

// yargs looks for the program's package.json from there. Without it, it would search the user's folders.
load.main = require.main;

export const main: typeof Commands.main = (args) => {
  const earlyWorker = (load('./worker-start.js') as typeof WorkerStart).startWorkerEarly(args);
  return (load('./commands.js') as typeof Commands).main(args, earlyWorker);
};

/** A thread starts here too, for the bytecode. No command line can hold the argument that says which it is. */
function start(): Promise<unknown> {
  if (process.argv[2] === '\0task') return (load('./task-thread.js') as { main: () => Promise<void> }).main();
  if (process.argv[2] === '\0worker') return (load('./commands.js') as typeof Commands).mainInWorker();
  return main(process.argv.slice(2));
}

if (require.main === module) void start();
