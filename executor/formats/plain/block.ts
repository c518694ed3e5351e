/** The most bytes that are scanned at once. Their rows are one batch, which should fit the processor's cache. */
export const BLOCK_BYTES = 1 << 17;
/** A scan reads and writes a few words beyond the last byte that counts. */
export const PADDED = BLOCK_BYTES + 64;
/** A line has at least as many bytes as fields, and a line break: so two cells for each byte are enough. */
export const CELLS_PER_BYTE = 2;
export const BLOCK_COUNT = 16;

/**
 * Pieces of a file, and what a scan has made of them. Block `i` starts at `i * PADDED` in the bytes and the texts,
 * and at `CELLS_PER_BYTE` times that in the cells. Code that has these arrays as constants is a quarter faster.
 */
export interface Blocks {
  readonly bytes: Buffer;
  readonly view: DataView;
  /** The plain lines, one after the other. */
  readonly cells: Int32Array;
  /** Their text fields, in Latin-1. */
  readonly texts: DataView;
}

/** Scans the lines of a block from `first` to `end`, which follows an LF. Returns where its cells end. */
export type Scan = (blockStart: number, first: number, end: number) => number;

/** Their memory is shared, so that it can be handed to another thread with no copy. What is not used takes none. */
export function newBlocks(): Blocks {
  const length = BLOCK_COUNT * PADDED;
  const memory = new SharedArrayBuffer((2 + 4 * CELLS_PER_BYTE) * length);
  return {
    bytes: Buffer.from(memory, 0, length),
    view: new DataView(memory, 0, length),
    texts: new DataView(memory, length, length),
    cells: new Int32Array(memory, 2 * length),
  };
}

/** `set` and `copy` move shared memory byte by byte, where `fill` takes it as any other. */
export function copyBytes(source: Uint8Array, target: Buffer, start: number): void {
  if (source.length > 0) target.fill(source, start, start + source.length);
}
