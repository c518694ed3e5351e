import { constants, promises as fs, type Stats } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { StreamplanError } from '../../schema';
import { attempt, inWords, unlessMissing } from './local-errors';
import { createFile, makeFolder, statIfAny, syncFolder } from './local-file';
import {
  type CreateOptions,
  type FileEntry,
  isDraftName,
  isHidden,
  type OpenFile,
  type PendingFile,
  type Storage,
} from './storage';

const CHUNK_BYTES = 1 << 17;
/** Each read is handed to another thread, which costs. So a file that has proved large is read in larger steps. */
const LARGE_CHUNK_BYTES = 1 << 20;

function versionOf(stats: Stats): string | undefined {
  return stats.isFile() ? `${stats.ino}-${stats.ctimeMs}` : undefined;
}

async function filesAt(path: string): Promise<FileEntry[]> {
  const stats = await fs.stat(path);
  if (!stats.isDirectory()) return [{ path, size: stats.size, version: versionOf(stats) }];
  const names = (await fs.readdir(path)).filter((name) => !isHidden(name)).sort();
  const files: FileEntry[][] = [];
  for (const name of names) files.push(await filesIfStillAt(join(path, name)));
  return files.flat();
}

/** What is removed while its folder is being listed has no files. A link that leads nowhere is still an error. */
function filesIfStillAt(path: string): Promise<FileEntry[]> {
  return attempt('read', path, async () => {
    const files = await unlessMissing(filesAt(path));
    return files ?? ((await unlessMissing(fs.lstat(path)))?.isSymbolicLink() ? filesAt(path) : []);
  });
}

export class LocalStorage implements Storage {
  list(path: string): Promise<FileEntry[]> {
    return attempt('read', path, () => filesAt(path));
  }

  async names(folder: string): Promise<string[]> {
    const entries = await attempt('read', folder, () =>
      unlessMissing(fs.readdir(folder, { withFileTypes: true })),
    );
    return (entries ?? []).flatMap((entry) => (entry.isDirectory() ? [] : entry.name)).sort();
  }

  async exists(path: string): Promise<boolean> {
    return (await statIfAny(path))?.isFile() ?? false;
  }

  async stat(path: string): Promise<{ size: number; modifiedAt: number }> {
    const { size, mtimeMs } = await attempt('read', path, () => fs.stat(path));
    return { size, modifiedAt: Math.floor(mtimeMs) };
  }

  /** Two buffers take turns, so that the next chunk is read on another thread while this one is decoded. */
  async *read(path: string, start = 0, end = Infinity): AsyncIterable<Buffer> {
    let offset = start;
    const handle = await attempt('read', path, () => fs.open(path));
    const buffers = [Buffer.allocUnsafeSlow(CHUNK_BYTES), Buffer.allocUnsafeSlow(CHUNK_BYTES)];
    const begin = (turn: number): Promise<Buffer> => {
      if (turn === 4 || turn === 5) buffers[turn % 2] = Buffer.allocUnsafeSlow(LARGE_CHUNK_BYTES);
      const target = buffers[turn % 2];
      // A pipe refuses any position.
      const position = start > 0 ? offset : null;
      const length = Math.max(0, Math.min(target.length, end - offset));
      const reading = attempt('read', path, () => handle.read(target, 0, length, position)).then(
        ({ bytesRead }) => target.subarray(0, bytesRead),
      );
      // Its failure is reported where it is awaited, not as an unhandled rejection before that.
      reading.catch(() => undefined);
      return reading;
    };
    try {
      for (let turn = 1, chunk = await begin(0); chunk.length > 0; turn++) {
        offset += chunk.length;
        const next = begin(turn);
        yield chunk;
        chunk = await next;
      }
    } finally {
      await handle.close();
    }
  }

  async open({ path, version }: FileEntry): Promise<OpenFile | undefined> {
    // Whoever asks has the file open already, and can go on that way if it has been removed or replaced.
    const handle = await fs.open(path, constants.O_RDONLY | constants.O_NONBLOCK).catch(() => undefined);
    const stats = await handle?.stat().catch(() => undefined);
    if (!handle || !stats || version === undefined || versionOf(stats) !== version) {
      return void (await handle?.close());
    }
    return {
      descriptor: handle.fd,
      size: async () => (await attempt('read', path, () => handle.stat())).size,
      attempt(read) {
        try {
          return read();
        } catch (error) {
          throw inWords(error, 'read', path);
        }
      },
      changed: () =>
        new StreamplanError('io', `Cannot read ${path}: it was changed while the job was reading it.`, {
          hint: 'Write a new version under a hidden name, and then rename it.',
        }),
      close: () => handle.close(),
    };
  }

  prepareFolder(path: string): Promise<void> {
    return attempt('write', path, async () => {
      await makeFolder(path);
      await fs.access(path, constants.W_OK);
    });
  }

  create(path: string, { isExclusive = false }: CreateOptions = {}): Promise<PendingFile> {
    return attempt('write', path, () => createFile(path, isExclusive));
  }

  commitKept(path: string, ticket: string): Promise<boolean> {
    return attempt('write', path, async () => {
      await unlessMissing(fs.rename(join(dirname(path), basename(ticket)), path));
      if (!(await unlessMissing(fs.stat(path)))) return false;
      await syncFolder(dirname(path));
      return true;
    });
  }

  discardDrafts(folder: string, namePrefix: string, depth = 0, confirm?: () => Promise<void>): Promise<void> {
    return attempt('write', folder, async () => {
      for (const name of (await unlessMissing(fs.readdir(folder))) ?? []) {
        const path = join(folder, name);
        if (depth === 0) {
          if (!isDraftName(name, namePrefix)) continue;
          await confirm?.();
          await this.remove(path);
        } else if ((await statIfAny(path))?.isDirectory()) {
          await this.discardDrafts(path, namePrefix, depth - 1, confirm);
        }
      }
    });
  }

  remove(path: string): Promise<void> {
    return attempt('write', path, () => unlessMissing(fs.unlink(path)));
  }

  close(): void {}
}
