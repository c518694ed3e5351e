const SMALLEST_BYTES = 1 << 9;

/**
 * Buffers that are used again, in sizes that are powers of two. The collector frees a buffer late, so new ones
 * would each be fresh memory, whose page faults cost more than filling it.
 */
export class BufferPool {
  private readonly spares = new Map<number, Buffer[]>();
  private spareBytes = 0;

  constructor(private readonly mostSpareBytes = 16 << 20) {}

  /** At least so large, with any content. */
  take(bytes: number): Buffer {
    if (bytes > this.mostSpareBytes) return Buffer.allocUnsafeSlow(bytes);
    const size = Math.max(SMALLEST_BYTES, 2 ** (32 - Math.clz32(bytes - 1)));
    const spare = this.spares.get(size)?.pop();
    if (spare) this.spareBytes -= size;
    return spare ?? Buffer.allocUnsafeSlow(size);
  }

  /** Nothing may read or write it afterwards. */
  release(buffer: Buffer): void {
    if (this.spareBytes + buffer.length > this.mostSpareBytes) return;
    const spares = this.spares.get(buffer.length) ?? [];
    spares.push(buffer);
    this.spares.set(buffer.length, spares);
    this.spareBytes += buffer.length;
  }
}
