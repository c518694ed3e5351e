// The memory of large answers. It is used again once all who held a part of it have let go; if one never does, the
// collector frees it as any other.
import { BufferPool } from './buffer-pool';

const POOLED_FROM = 1 << 16;
/** Answers are of many sizes. What a frame has beyond its answer is never touched, and takes no memory. */
const MOST_SPARE_BYTES = 64 << 20;

const pool = new BufferPool(MOST_SPARE_BYTES);
const holders = new WeakMap<ArrayBufferLike, { readonly whole: Buffer; count: number }>();

/** With any content. */
export function newFrame(size: number): Buffer {
  if (size < POOLED_FROM) return Buffer.allocUnsafe(size);
  const whole = pool.take(size);
  holders.set(whole.buffer, { whole, count: 0 });
  return whole.subarray(0, size);
}

/** Returns the function that lets go, which is to be called once. */
export function hold(part: Buffer): () => void {
  const frame = holders.get(part.buffer);
  if (frame) frame.count++;
  return () => {
    if (frame && --frame.count === 0) pool.release(frame.whole);
  };
}
