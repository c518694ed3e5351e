import { BLOCK_BYTES, BLOCK_COUNT } from './block';
import { HELPED_FROM } from './scan-pool';
import { type Piece, ScanQueue } from './scan-queue';
import type { NewBlocks } from './scanner';

/** Less input is decoded sooner than a scanner for it is set up. */
export const SCANNED_FROM = 1 << 16;
/** Of a large table, the decoder reads only so much first, which mostly shows it how to scan the rest. */
const FIRST_PIECE_BYTES = 1 << 12;

/** Cuts the files of one table into pieces, and has them scanned once the table has proved large. */
export class PieceCutter {
  /** The queues that no file is using. The next file finds the code for their blocks optimized. */
  private readonly idle = new WeakMap<NewBlocks, ScanQueue>();
  private seen = 0;

  constructor(private readonly mayUseHelper = (): boolean => true) {}

  /** @param scanner It is asked before each piece until it has an answer. */
  async *pieces(chunks: AsyncIterable<Buffer>, scanner: () => NewBlocks | undefined): AsyncIterable<Piece> {
    let newBlocks: NewBlocks | undefined;
    let queue: ScanQueue | undefined;
    let isHelped = false;
    const seenBefore = this.seen;
    try {
      for await (const chunk of chunks) {
        for (let start = 0; start < chunk.length;) {
          const isLarge = this.seen + chunk.length - start >= SCANNED_FROM;
          if (!newBlocks && isLarge && (newBlocks = scanner())) queue = this.queueOf(newBlocks);
          if (queue?.isFull) yield queue.take();
          const isProbe = !newBlocks && isLarge && this.seen === seenBefore;
          const bytes = chunk.subarray(start, start + (isProbe ? FIRST_PIECE_BYTES : BLOCK_BYTES));
          const taken = queue ? queue.add(bytes) : bytes.length;
          if (!queue) yield { bytes };
          start += taken;
          this.seen += taken;
        }
        if (queue && !isHelped && this.seen - seenBefore >= HELPED_FROM && this.mayUseHelper()) {
          isHelped = true;
          await queue.pool.startHelper();
        }
        if (queue && queue.size >= BLOCK_COUNT / 2) queue.pool.wakeHelper();
        // After a short chunk, the next may be long in coming, as from a pipe. Rows must not wait for it.
        while (queue?.size && (!isHelped || chunk.length < BLOCK_BYTES)) yield queue.take();
      }
      queue?.finish();
      while (queue?.size) yield queue.take();
    } finally {
      await queue?.pool.stopHelper();
      if (newBlocks && queue?.isEmpty) this.idle.set(newBlocks, queue);
    }
  }

  private queueOf(newBlocks: NewBlocks): ScanQueue | undefined {
    const queue = this.idle.get(newBlocks);
    this.idle.delete(newBlocks);
    const blocks = queue ? undefined : newBlocks();
    return blocks ? new ScanQueue(blocks) : queue;
  }
}
