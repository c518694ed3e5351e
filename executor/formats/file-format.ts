import type { OpenFile } from '../storage';
import type { Batch } from '../values/batch';
import type { Row, RowKind } from '../values/value';
import type { FormatContext } from './context';
import type { Output } from './output';
import type { ReadPoint } from './read-point';

/** A local file that any thread can read by its descriptor. */
export interface SharedFile extends OpenFile {
  /** To be told of all bytes, in order, as `stream` would have passed them. */
  noteRead(bytes: Buffer, offset: number): void;
}

/** The content of one input file. */
export interface FileContent {
  /** Names it in errors. */
  readonly path: string;
  /** In bytes, as stored. */
  readonly size: number;
  /**
   * The bytes from an offset to the end, after any decompression of the whole file. A reader calls it once at most,
   * since the file may be a pipe. A chunk is valid only until the next one is asked for.
   * @param end Only for a reader that is given a range. It may call this more than once.
   */
  stream(start: number, end?: number): AsyncIterable<Buffer>;
  /** For a reader that would go on without `stream`. Undefined unless that gives the bytes of a local file as they are. */
  share?(): Promise<SharedFile | undefined>;
  /** The stored bytes from `start` up to `end`, such as a header or a footer. Fewer if the file ends first. */
  range(start: number, end: number): Promise<Buffer>;
  /**
   * The last bytes, for a reader that uses ranges and no stream. A later look knows the file again by the longest
   * footer that was asked for. It fails for a pipe, and for a file that is compressed as a whole.
   */
  footer(length: number): Promise<Buffer>;
}

export interface FileBatch extends Batch {
  /** The point before one of its rows, or after the last. Only if the reader was given a `Tracking`. */
  readonly pointBefore?: (row: number) => ReadPoint;
  /** From a reader that uses no stream: how much of the file is behind it, in bytes. */
  readonly bytesDone?: number;
}

/** Asks a reader for the points of its rows. */
export interface Tracking {
  /** A point that the reader gave in an earlier run. It resumes with the first row of the record there. */
  readonly from?: ReadPoint;
}

/** One of the ranges of equal length that cover a file, from its first byte on. */
export interface FileRange {
  readonly start: number;
  readonly length: number;
}

/**
 * Turns one file into batches, none of them empty.
 * @param range Then it gives only the records from about there, so that each is in one range. If it cannot find its
 * way into the file, the first range has them all.
 */
export type FileReader = (
  file: FileContent,
  tracking?: Tracking,
  range?: FileRange,
) => AsyncIterable<FileBatch>;

/** Writes one file. It may hold rows back, as for a block, until `finish`. */
export interface FileWriter {
  write(kind: RowKind, row: Row): void;
  /** About how many bytes it holds back. They count towards the size of the file. */
  readonly heldBytes?: number;
  /** Adds what it holds back now, as a smaller block, since the sink's files together hold too much. */
  release?(): void;
  /** Adds what it holds back, and any footer. It is called once, after the last row. */
  finish?(): void;
}

/** Starts a file, with its header if it has one. The caller takes bytes out of `output` at any time. */
export interface BeginFile {
  (output: Output): FileWriter;
  /** Loads what writing needs, such as a compression. It has resolved before the first file is begun. */
  readonly load?: () => Promise<void>;
}

/** How records lie in a file: its header and footer, what separates them, and where reading can resume. */
export interface FileFormat {
  /** @param columns The physical columns to decode, in this order. The others are only skipped over. */
  reader(columns: readonly number[], context: FormatContext): FileReader;
  writer(context: FormatContext): BeginFile;
}
