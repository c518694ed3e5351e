// Starts the thread of `large-heap-worker.ts`. It is a bundle of its own, so that the thread can be on its way before the
// main one loads the rest.
import { readFileSync, statSync } from 'node:fs';
import type * as Os from 'node:os';
import { join } from 'node:path';
import type * as Threads from 'node:worker_threads';
import type { PlanNode } from '../schema';
import { mayNeedLargeHeap } from './heap-need';

const MEGABYTE = 1 << 20;
const HEAP_SHARE = 0.7;
/** Twice the default, so that more rows die young. Twice this would add 100 MB to a job with little state. */
const YOUNG_MB = 96;

/** It loads the program, and then waits to be told what to do. */
export function startWorker(): Threads.Worker {
  /* eslint-disable @typescript-eslint/no-require-imports -- most runs do without them */
  const { Worker } = require('node:worker_threads') as typeof Threads;
  const { totalmem } = require('node:os') as typeof Os;
  /* eslint-enable @typescript-eslint/no-require-imports */
  const heapMb = Math.floor(
    (Math.min(totalmem(), process.constrainedMemory() || Infinity) * HEAP_SHARE) / MEGABYTE,
  );
  // --max-old-space-size, if it is given, wins over this limit.
  return new Worker(join(__filename, '../cli.js'), {
    argv: ['\0worker'],
    resourceLimits: { maxOldGenerationSizeMb: heapMb, maxYoungGenerationSizeMb: YOUNG_MB },
  });
}

/**
 * Starts the worker if the command will probably need it. This is a guess from a plan that nothing has checked yet, so
 * whatever goes wrong is left for the command to report. A worker that is not used does nothing, and ends with the process.
 */
export function startWorkerEarly([command, planFile]: readonly string[]): Threads.Worker | undefined {
  try {
    // A pipe could not be read again.
    if (command !== 'execute' || !statSync(planFile).isFile()) return undefined;
    const { nodes } = JSON.parse(readFileSync(planFile, 'utf8')) as { nodes: PlanNode[] };
    if (!mayNeedLargeHeap(nodes, false)) return undefined;
    const worker = startWorker().on('error', () => undefined);
    worker.unref();
    return worker;
  } catch {
    return undefined;
  }
}
