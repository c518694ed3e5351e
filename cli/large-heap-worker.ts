// A running process cannot enlarge its heap, and a full one ends it with V8's crash dump. So a command whose state may
// be large runs again in a worker thread, whose heap can take most of the machine, and whose end can be put into words.
import { once } from 'node:events';
import type { Worker } from 'node:worker_threads';
import { StreamplanError } from '../api';
import { abortOnSignals, onFirstSignal } from './signals';
import { startWorker } from './worker-start';

/** The first message to the worker. */
export interface WorkerData {
  readonly args: readonly string[];
  /** The plan or the script. It may have come from a pipe, which cannot be read again. */
  readonly fileText?: string;
  readonly terminals: Readonly<Record<StreamName, { isTTY: boolean; columns?: number }>>;
}

type StreamName = 'stdout' | 'stderr';
type ToWorker = { signal: string } | { written: StreamName; error?: { code?: string; message: string } };

let commandLine: readonly string[] = [];
let earlyWorker: Worker | undefined;
/** Set only in the worker. */
let received: WorkerData | undefined;

/** @param worker One that has been started in case it is needed. */
export function noteCommandLine(args: readonly string[], worker?: Worker): void {
  [commandLine, earlyWorker] = [args, worker];
}

export function isLargeHeapWorker(): boolean {
  return received !== undefined;
}

export function textFromMainThread(): string | undefined {
  return received?.fileText;
}

/** Runs the whole command line in a worker, and takes over its exit status. */
export async function runInLargeHeapWorker(fileText?: string): Promise<void> {
  const terminalOf = ({ isTTY, columns }: NodeJS.WriteStream): WorkerData['terminals'][StreamName] => ({
    isTTY,
    columns,
  });
  const workerData: WorkerData = {
    args: commandLine,
    fileText,
    terminals: { stdout: terminalOf(process.stdout), stderr: terminalOf(process.stderr) },
  };
  // One that has failed already has no thread, and would never report its end.
  const worker = earlyWorker && earlyWorker.threadId !== -1 ? earlyWorker : startWorker();
  earlyWorker = undefined;
  worker.ref();
  worker.postMessage(workerData);
  const send = (message: ToWorker): void => worker.postMessage(message);
  onFirstSignal((signal) => send({ signal }));
  // The worker hears of a failed write, and decides what it means.
  process.stdout.removeAllListeners('error').on('error', () => undefined);
  worker.on('message', ({ stream, text }: { stream: StreamName; text: string | Uint8Array }) => {
    process[stream].write(text, (error?: NodeJS.ErrnoException | null) =>
      send({ written: stream, error: error ? { code: error.code, message: error.message } : undefined }),
    );
  });
  process.exitCode = await new Promise<number>((resolve, reject) => {
    worker.once('exit', resolve);
    worker.once('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'ERR_WORKER_OUT_OF_MEMORY') return reject(error);
      const hint =
        'One step may have made very many rows, as a join without a key does. NODE_OPTIONS=--max-old-space-size=MB sets the size of the heap.';
      reject(
        new StreamplanError('io', 'The job has stopped, because its heap ran out all at once.', { hint }),
      );
    });
  });
}

/** In the worker: gives it the process's output and signals, and returns the command line. */
export async function enterLargeHeapWorker(): Promise<readonly string[]> {
  const [threads, { Writable }] = await Promise.all([import('node:worker_threads'), import('node:stream')]);
  const port = threads.parentPort as NonNullable<typeof threads.parentPort>;
  [received] = (await once(port, 'message')) as [WorkerData];
  const waiting = new Map<StreamName, (error?: Error) => void>();
  for (const stream of ['stdout', 'stderr'] as const) {
    const writable = new Writable({
      decodeStrings: false,
      write(text: string | Uint8Array, _encoding, done) {
        waiting.set(stream, done);
        port.ref();
        port.postMessage({ stream, text });
      },
    });
    writable.on('error', (error) => process[stream].emit('error', error));
    // Node's own stream stays in its place, since the main thread talks to it.
    Object.assign(process[stream], received.terminals[stream], { write: writable.write.bind(writable) });
  }
  // Now, so that a signal which comes before the job has begun still stops it.
  abortOnSignals();
  port.on('message', (message: ToWorker) => {
    if ('signal' in message) return void process.emit(message.signal as 'SIGINT');
    const done = waiting.get(message.written);
    waiting.delete(message.written);
    if (waiting.size === 0) port.unref();
    done?.(
      message.error && Object.assign(new Error(message.error.message), message.error, { syscall: 'write' }),
    );
  });
  port.unref();
  return received.args;
}
