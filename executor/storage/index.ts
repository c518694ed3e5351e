import { promises as fs } from 'node:fs';
import { resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decodeText, megabytes, type RawOptions, type Settings, StreamplanError } from '../../schema';
import { checkHdfsOptions, checkS3Options } from './foreign-options';
import type * as Hdfs from './hdfs';
import { LocalStorage } from './local';
import type * as S3 from './s3';
import type { Storage } from './storage';

export { AlreadyExistsError, type FileEntry, type OpenFile, type PendingFile, type Storage } from './storage';

/* eslint-disable @typescript-eslint/no-require-imports -- a static import would load these at start-up */
const loadS3 = (): typeof S3 => require('./s3') as typeof S3;
const loadHdfs = (): typeof Hdfs => require('./hdfs') as typeof Hdfs;
/* eslint-enable @typescript-eslint/no-require-imports */

export interface Place {
  readonly storage: Storage;
  readonly path: string;
}

function localPathOf(url: string): string {
  // Flink takes what follows `file:` as it stands, where a URL would decode `%20` and cut at `#`.
  const escaped = url.replace(/[%#?]/g, (character) => encodeURIComponent(character));
  try {
    return fileURLToPath(escaped);
  } catch {
    throw new StreamplanError('invalid', `${url} is not a path on this machine.`, {
      hint: 'Write file:///absolute/path, with three slashes.',
    });
  }
}

/** The places that one command reads and writes. */
export class Storages {
  private readonly local = new LocalStorage();
  private s3?: S3.S3Storage;
  private hdfs?: Hdfs.HdfsStorage;

  /** @param config The options as they were given, with those that `settings` does not know. */
  constructor(
    private readonly settings: Settings,
    private readonly config: RawOptions = {},
  ) {}

  resolve(path: string): Place {
    const scheme = /^((?:file|hdfs)(?=:\/)|[a-z][a-z\d+.-]+(?=:\/\/))/i.exec(path)?.[0].toLowerCase();
    if (scheme === undefined) return { storage: this.local, path };
    if (scheme === 'file') return { storage: this.local, path: localPathOf(path) };
    if (/^s3[ap]?$/.test(scheme)) {
      if (!this.s3) checkS3Options(this.config);
      return { storage: (this.s3 ??= new (loadS3().S3Storage)(this.settings)), path };
    }
    if (/^(s?web)?hdfs$/.test(scheme)) {
      if (!this.hdfs) checkHdfsOptions(this.config);
      // Hadoop prints a path without a host with a single slash.
      const full = path.replace(/^hdfs:\/(?!\/)/i, 'hdfs:///');
      return { storage: (this.hdfs ??= new (loadHdfs().HdfsStorage)(this.settings)), path: full };
    }
    throw new StreamplanError('unsupported', `Paths that start with ${scheme}:// are not supported.`, {
      hint: 'Use a local path, file://, s3://, hdfs:// or webhdfs://.',
    });
  }

  async exists(file: string): Promise<boolean> {
    const { storage, path } = this.resolve(file);
    return storage.exists(path);
  }

  /** Whether two paths lead to one file. */
  async areSame(first: string, second: string): Promise<boolean> {
    return (await this.realPath(first)) === (await this.realPath(second));
  }

  /** Whether a file is that at `path`, or lies below that folder. */
  async isWithin(file: string, path: string): Promise<boolean> {
    const [inner, outer] = [await this.realPath(file), await this.realPath(path)];
    return inner === outer || inner.startsWith(`${outer.replace(/\/$/, '')}/`);
  }

  async readText(file: string, maxBytes: number): Promise<string> {
    return decodeText(await this.readBytes(file, maxBytes), file);
  }

  async readBytes(file: string, maxBytes: number): Promise<Uint8Array> {
    const { storage, path } = this.resolve(file);
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of storage.read(path)) {
      size += chunk.length;
      if (size > maxBytes) {
        throw new StreamplanError('invalid', `The file is larger than the limit of ${megabytes(maxBytes)}.`, {
          location: { file },
        });
      }
      chunks.push(Buffer.from(chunk));
    }
    return Buffer.concat(chunks);
  }

  writeText(file: string, text: string): Promise<void> {
    return this.writeBytes(file, Buffer.from(text));
  }

  /** Replaces the file whole, or not at all. */
  async writeBytes(file: string, bytes: Uint8Array): Promise<void> {
    const { storage, path } = this.resolve(file);
    const pending = await storage.create(path);
    try {
      await pending.write(Buffer.from(bytes));
      await pending.finish();
      await pending.commit();
    } catch (error) {
      await Promise.allSettled([pending.abort()]);
      throw error;
    }
  }

  private async realPath(file: string): Promise<string> {
    const { storage, path } = this.resolve(file);
    if (storage !== this.local) return path.replace(/^\w+(?=:)/, '');
    return (await fs.realpath(path).catch(() => resolve(path))).split(sep).join('/');
  }

  close(): void {
    this.s3?.close();
    this.hdfs?.close();
  }
}
