// A large file is read in two steps. A scan, which any thread can do, finds the values of a block's lines. The job's
// thread then makes rows of them. What a scan leaves out goes to the format's decoder, which reports the errors.
import type { Row, RowKind } from '../../values/value';
import type { RecordStarts } from '../read-point';

/**
 * Scans the lines of a block from `first` to `end`, which follows an LF. Both are positions in `Blocks.bytes`. Its
 * result is for `linesIn`, where 0 means that no line was scanned. It passes no line that is not valid UTF-8.
 */
export type Scan = (block: number, first: number, end: number) => number;

/** Where a decoder is in its file. */
export interface LineCounter {
  line: number;
  readonly starts?: RecordStarts;
}

/** The lines that a scan has found in a block. A line counts only if the decoder arrives at its very start. */
export interface ScannedLines {
  /** Where the block starts among the decoder's bytes. */
  offset: number;
  /** Adds the rows of the scanned lines that follow one another from a position on, and returns where they end. */
  take(position: number, rows: Row[], kinds: RowKind[], decoder: LineCounter): number;
}

/** Shared memory for `BLOCK_COUNT` pieces of a file and their scans. What is not used takes none. */
export interface Blocks {
  /** Block `i` starts at `i * PADDED`. */
  readonly bytes: Buffer;
  readonly scan: Scan;
  /** For another thread: the source of a function that makes the same `Scan` of `data`. */
  readonly forHelper: { readonly source: string; readonly data: unknown };
  linesIn(block: number, result: number): ScannedLines;
}

/** Makes the blocks for the lines of one table. Undefined if this process cannot. */
export type NewBlocks = () => Blocks | undefined;
