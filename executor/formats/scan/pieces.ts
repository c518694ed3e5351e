import type { SharedFile } from '../file-format';
import { BLOCK_BYTES, BLOCK_COUNT } from './block';
import { HELPED_FROM } from './scan-pool';
import { type Piece, ScanQueue } from './scan-queue';
import type { NewBlocks } from './scanner';

/** Less input is decoded sooner than a scanner for it is set up. */
export const SCANNED_FROM = 1 << 16;
/** Of a large table, the decoder reads only so much first, which mostly shows it how to scan the rest. */
const FIRST_PIECE_BYTES = 1 << 12;

/** What is left of a file after the chunks that have come so far. */
export interface Rest {
  /** The cutter closes it. */
  readonly file: SharedFile;
  readonly start: number;
  /** By default, the end of the file. */
  readonly end?: number;
}

/** Cuts the files of one table into pieces, and has them scanned once the table has proved large. */
export class PieceCutter {
  /** The queues that no file is using. The next file finds the code for their blocks optimized. */
  private readonly idle = new WeakMap<NewBlocks, ScanQueue>();
  private seen = 0;

  constructor(private readonly mayUseHelper = (): boolean => true) {}

  /**
   * @param scanner It is asked before each piece until it has an answer.
   * @param restAfter It is asked once a file has proved large. If it has an answer, no further chunk is read.
   */
  async *pieces(
    chunks: AsyncIterable<Buffer>,
    scanner: () => NewBlocks | undefined,
    restAfter: (length: number) => Promise<Rest | undefined>,
  ): AsyncIterable<Piece> {
    let rest: Rest | undefined;
    let hasAskedForRest = false;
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
        if (queue && this.seen - seenBefore >= HELPED_FROM) {
          if (!isHelped && (isHelped = this.mayUseHelper())) await queue.pool.startHelper();
          if (!hasAskedForRest && (rest = await restAfter(this.seen - seenBefore))) break;
          hasAskedForRest = true;
        }
        if (queue && queue.size >= BLOCK_COUNT / 2) queue.pool.wakeHelper();
        // After a short chunk, the next may be long in coming, as from a pipe. Rows must not wait for it.
        while (queue?.size && (!isHelped || chunk.length < BLOCK_BYTES)) yield queue.take();
      }
      if (queue && rest) yield* this.piecesOf(rest, queue);
      queue?.finish();
      while (queue?.size) yield queue.take();
    } finally {
      await queue?.pool.stopHelper();
      await rest?.file.close();
      if (newBlocks && queue?.isEmpty) this.idle.set(newBlocks, queue);
    }
  }

  /** As with chunks, it includes what is added to the file meanwhile. */
  private async *piecesOf({ file, start, end = Infinity }: Rest, queue: ScanQueue): AsyncIterable<Piece> {
    for (let from = start, to; (to = Math.min(end, await file.size())) > from; from = to) {
      yield* queue.takeWith(file, from, to);
    }
  }

  private queueOf(newBlocks: NewBlocks): ScanQueue | undefined {
    const queue = this.idle.get(newBlocks);
    this.idle.delete(newBlocks);
    const blocks = queue ? undefined : newBlocks();
    return blocks ? new ScanQueue(blocks) : queue;
  }
}
