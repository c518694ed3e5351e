// The bytes of an input file, and the checksum by which a later look knows them again.
import { StreamplanError } from '../../../schema';
import type { FileContent, SharedFile } from '../../formats';
import { withoutFirst } from '../../formats/read-point';
import type { FileEntry, Storage } from '../../storage';
import { decompressed, isCompressed } from './compression';

/** The first bytes of a file, as stored: their number and their CRC-32. */
export type Prefix = {
  bytes: number;
  checksum: number;
  /** Where the checksum starts, in a file that is known by its footer. */
  footerAt?: number;
};

/**
 * Returns a function that extends `prefix` by those bytes that lie beyond it. Their offset in the file is not beyond it.
 * @param sums False for a job that never looks at a file again, and needs to know only how far it is.
 */
async function extender(prefix: Prefix, sums: boolean): Promise<SharedFile['noteRead']> {
  const zlib = sums ? await import('node:zlib') : undefined;
  return (bytes, offset) => {
    const added = bytes.subarray(prefix.bytes - offset);
    if (zlib && added.length > 0) prefix.checksum = zlib.crc32(added, prefix.checksum);
    prefix.bytes += added.length;
  };
}

/** Passes on chunks that begin at `start` in the file, and extends `prefix` by them. */
async function* summed(
  chunks: AsyncIterable<Buffer>,
  prefix: Prefix,
  start: number,
  sums = true,
): AsyncIterable<Buffer> {
  const extend = await extender(prefix, sums);
  let offset = start;
  for await (const chunk of chunks) {
    extend(chunk, offset);
    offset += chunk.length;
    yield chunk;
  }
}

export async function startsWith(storage: Storage, path: string, wanted: Readonly<Prefix>): Promise<boolean> {
  const start = wanted.footerAt ?? 0;
  const prefix = { bytes: start, checksum: 0 };
  const chunks = summed(storage.read(path, start, wanted.bytes), prefix, start)[Symbol.asyncIterator]();
  while (!(await chunks.next()).done);
  return prefix.bytes === wanted.bytes && prefix.checksum === wanted.checksum;
}

/** A pipe has no version. */
export function isSeekable({ path, version }: FileEntry): boolean {
  return version !== undefined && !isCompressed(path);
}

/** An input file as its format reads it. */
export class StoredContent implements FileContent {
  readonly path: string;
  readonly size: number;
  /** It grows as the stream is read. */
  readonly prefix: Prefix = { bytes: 0, checksum: 0 };
  private readonly isSeekable: boolean;

  /** @param earlier How far an earlier run had read. */
  constructor(
    private readonly storage: Storage,
    private readonly file: FileEntry,
    private readonly needsChecksum: boolean,
    private readonly earlier?: Readonly<Prefix>,
  ) {
    this.path = file.path;
    this.size = file.size;
    this.isSeekable = isSeekable(file);
  }

  stream(offset: number, end?: number): AsyncIterable<Buffer> {
    const { storage, path, prefix, earlier } = this;
    if (end !== undefined) return storage.read(path, offset, end);
    // Starting at the last byte at the latest shows whether the file has shrunk.
    const start = this.isSeekable ? Math.min(offset, this.size - 1) : 0;
    if (earlier && start > 0 && start <= earlier.bytes) {
      [prefix.bytes, prefix.checksum] = [earlier.bytes, earlier.checksum];
      return withoutFirst(offset - start, summed(storage.read(path, start), prefix, start));
    }
    const chunks = decompressed(summed(storage.read(path), prefix, 0, this.needsChecksum), path);
    return offset > 0 ? withoutFirst(offset, chunks) : chunks;
  }

  async share(): Promise<SharedFile | undefined> {
    const extend = await extender(this.prefix, this.needsChecksum);
    const file = this.isSeekable ? await this.storage.open?.(this.file) : undefined;
    // The stream of a range leaves the prefix empty.
    return file && { ...file, noteRead: this.prefix.bytes > 0 ? extend : () => undefined };
  }

  async range(start: number, end: number): Promise<Buffer> {
    const chunks: Buffer[] = [];
    for await (const chunk of this.storage.read(this.path, start, end)) chunks.push(Buffer.from(chunk));
    return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
  }

  async footer(length: number): Promise<Buffer> {
    if (!this.isSeekable) {
      const kind = isCompressed(this.path) ? 'compressed as a whole' : 'a pipe';
      throw new StreamplanError('unsupported', `The file is ${kind}, and its format is read from the end.`, {
        hint: 'Store it as a plain file.',
      });
    }
    const footerAt = Math.max(0, this.size - length);
    const bytes = await this.range(footerAt, this.size);
    if (footerAt < (this.prefix.footerAt ?? Infinity)) {
      const checksum = this.needsChecksum ? (await import('node:zlib')).crc32(bytes) : 0;
      Object.assign(this.prefix, { bytes: this.size, checksum, footerAt });
    }
    return bytes;
  }
}
