import { resolve } from 'node:path';
import { StreamplanError } from '../../schema';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'it does not exist',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is a file, not a folder',
  EEXIST: 'it is a file, not a folder',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'a name in it is too long',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is larger than this process may write',
  EROFS: 'the file system is read-only',
};

/** An error that is not the system's stays as it is. */
export function inWords(error: unknown, verb: 'read' | 'write', path: string): unknown {
  const { code, message } = error as NodeJS.ErrnoException;
  if (error instanceof StreamplanError || code === undefined) return error;
  const hint =
    code === 'ENOENT' && resolve(path) !== path
      ? `A relative path starts at the working directory, ${process.cwd()}.`
      : undefined;
  return new StreamplanError('io', `Cannot ${verb} ${path}: ${REASONS[code] ?? message}.`, { hint });
}

/** Runs a file operation, and puts its failure into words. */
export async function attempt<T>(
  verb: 'read' | 'write',
  path: string,
  operation: () => Promise<T>,
): Promise<T> {
  try {
    return await operation();
  } catch (error) {
    throw inWords(error, verb, path);
  }
}

/** Runs a file operation that may find nothing at its path. */
export async function unlessMissing<T>(operation: Promise<T>): Promise<T | undefined> {
  try {
    return await operation;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}
