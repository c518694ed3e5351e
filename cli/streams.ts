// Node sets up stdout and stderr when they are first asked for, which takes a twentieth of a short run.
// So a command that prints nothing never asks.
import { fstatSync } from 'node:fs';

const STDERR = 2;

/** Listens for a stream's errors from the moment that anything asks for the stream. */
export function onStreamError(name: 'stdout' | 'stderr', listener: (error: Error) => void): void {
  const original = Object.getOwnPropertyDescriptor(process, name) as PropertyDescriptor;
  Object.defineProperty(process, name, {
    configurable: true,
    get() {
      Object.defineProperty(process, name, original);
      return process[name].on('error', listener);
    },
  });
}

export function isStderrTerminal(): boolean {
  const mayBe = process.platform === 'win32' || fstatSync(STDERR).isCharacterDevice();
  return mayBe && process.stderr.isTTY;
}
