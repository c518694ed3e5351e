// The command line: arguments in, text out. Exit status 0 is success, 1 a failure, and 2 wrong usage.
// Release 17 is the last for CommonJS. Later ones set up Unicode segmentation as they load, which takes 40 ms.
import type { Worker } from 'node:worker_threads';
import yargs from 'yargs/yargs';
import { StreamplanError } from '../api';
import { version } from '../package.json';
import { addAccept } from './accept';
import { addClusterCommands } from './cluster';
import { addCompile } from './compile';
import { addDiff } from './diff';
import { addExecute } from './execute';
import { addExplain } from './explain';
import { splitDefinitions, UsageError } from './options';
import { enterLargeHeapWorker, noteCommandLine } from './large-heap-worker';
import { addPackage } from './package';
import { withProject } from './project';
import { addCheck } from './check';
import { addInit } from './init';
import { addTest } from './test';
import { addRun } from './run';
import { addSample } from './sample';
import { addSql } from './sql';
import { addState } from './state';
import { onStreamError } from './streams';
import { report } from './terminal';
import { addTtl } from './ttl';
import { addValidate } from './validate';

export const COMMANDS = [
  addCompile,
  addExecute,
  addRun,
  addSql,
  addInit,
  addTest,
  addCheck,
  addValidate,
  addAccept,
  addExplain,
  addDiff,
  addSample,
  addTtl,
  addState,
  addClusterCommands,
  addPackage,
];

async function run(args: readonly string[]): Promise<void> {
  const parser = yargs(splitDefinitions(args))
    .scriptName('streamplan')
    .usage(
      '$0 <command>\n\nCompile Flink SQL to a plan, edit the TTL of each state in it, and run it with no JVM.',
    )
    .parserConfiguration({
      'dot-notation': false,
      'boolean-negation': false,
      'parse-numbers': false,
      'parse-positional-numbers': false,
    })
    .locale('en')
    .version(version)
    .alias('help', 'h')
    .demandCommand(1, 'Name a command.')
    .recommendCommands()
    .strict()
    .exitProcess(false)
    .fail((message: string | null, error: Error | undefined) => {
      throw message === null && error ? error : new UsageError(message ?? undefined);
    });
  await COMMANDS.reduce((all, add) => add(all), withProject(parser)).parseAsync();
}

function isClosedPipe(error: unknown): boolean {
  return (
    error instanceof Error &&
    'code' in error &&
    (error.code === 'EPIPE' || error.code === 'ERR_STREAM_DESTROYED')
  );
}

function exitStatusOf(error: unknown): number {
  if (isClosedPipe(error)) return 0;
  if (error instanceof UsageError) {
    report({ message: error.message.replace(/\s*\n\s*/g, ' '), hint: 'See streamplan --help.' }, 'error');
    return 2;
  }
  if (error instanceof StreamplanError) report(error, 'error');
  else if (error instanceof Error && 'syscall' in error) {
    report({ message: `Cannot write the output: ${error.message}.` }, 'error');
  } else {
    process.stderr.write(
      `internal error: ${error instanceof Error ? error.stack : String(error)}\nThis is a bug in streamplan.\n`,
    );
  }
  return 1;
}

function fail(error: unknown): void {
  process.exitCode ||= exitStatusOf(error);
}

export function main(args: readonly string[], earlyWorker?: Worker): Promise<void> {
  onStreamError('stdout', fail);
  onStreamError('stderr', () => undefined);
  noteCommandLine(args, earlyWorker);
  return run(args).catch(fail);
}

export async function mainInWorker(): Promise<void> {
  await main(await enterLargeHeapWorker());
}
