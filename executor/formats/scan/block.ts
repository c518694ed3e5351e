/** The most bytes that are scanned at once. Their rows are one batch, which should fit the processor's cache. */
export const BLOCK_BYTES = 1 << 17;
/** A scan reads and writes a few words beyond the last byte that counts. */
export const PADDED = BLOCK_BYTES + 64;
export const BLOCK_COUNT = 16;

/** `set` and `copy` move shared memory byte by byte, where `fill` takes it as any other. */
export function copyBytes(source: Uint8Array, target: Buffer, start: number): void {
  if (source.length > 0) target.fill(source, start, start + source.length);
}
