// The thread that scans a block of a local file reads it too. The bytes are then copied once, and stay in that core's cache.
import { Code } from '../../expressions/code';
import { BLOCK_BYTES, BLOCK_COUNT } from './block';
import type { Blocks, Scan } from './scanner';

/** A file is cut after the first LF in so many bytes from an offset, or else right there. */
const REACH = 1 << 12;
/** From the offset of one cut to that of the next. */
export const STEP = BLOCK_BYTES - REACH;

// The numbers of a block's order.
const enum Order {
  /** Of the file. `NO_FILE` for a block that has its bytes already. */
  Descriptor,
  From,
  /** 1 if `From` is the cut itself. */
  IsAtCut,
  /** Of what is to be read of the file. The last block goes up to here. */
  End,
  /** The outcome: where the block's bytes start in the file, and how many they are. */
  Start,
  Length,
  Width,
}

const NO_FILE = -1;
const FAILED = -1;

/** Two blocks in a row find the cut between them each by itself, since they look at the same bytes. */
const LOAD = `({ bytes, orders }) => {
  const { readSync } = process.getBuiltinModule('node:fs');
  const read = (descriptor, start, end, at) => {
    let length = 0;
    for (let more = 1; more > 0 && start + length < end; length += more) {
      more = readSync(descriptor, bytes, at + length, end - start - length, start + length);
    }
    return Buffer.from(bytes.buffer, bytes.byteOffset + at, length);
  };
  return (block, at) => {
    const order = orders.subarray(block * ${Order.Width});
    const descriptor = order[${Order.Descriptor}], from = order[${Order.From}], end = order[${Order.End}];
    const start = order[${Order.IsAtCut}] ? from : from + read(descriptor, from, from + ${REACH}, at).indexOf(10) + 1;
    const isLast = from + ${BLOCK_BYTES} >= end;
    const loaded = read(descriptor, start, isLast ? end : from + ${BLOCK_BYTES}, at);
    const next = from + ${STEP} - start;
    const piece = isLast ? loaded : loaded.subarray(0, loaded.indexOf(10, next) + 1 || next);
    order[${Order.Start}] = start;
    order[${Order.Length}] = piece.length;
    return at + piece.lastIndexOf(10) + 1;
  };
}`;

/** A read that fails leaves its block as `FAILED`, and the job's thread repeats it to get the error. */
const LOAD_AND_SCAN = `(scan, load, orders) => (block, first, end) => {
  if (orders[block * ${Order.Width} + ${Order.Descriptor}] === ${NO_FILE}) return scan(block, first, end);
  try {
    end = load(block, first);
  } catch {
    return 0;
  }
  return scan(block, first, end);
}`;

/** Fills the block that starts at a position in `Blocks.bytes`, and returns where its last line ends there. */
type Load = (block: number, at: number) => number;
type LoadAndScan = (scan: Scan, load: Load, orders: Float64Array) => Scan;

/** Blocks whose scan first reads them from a file, if they have an order for that. */
export class LoadingBlocks implements Pick<Blocks, 'scan' | 'forHelper'> {
  readonly forHelper: Blocks['forHelper'];
  readonly scan: Scan;
  private readonly orders = new Float64Array(new SharedArrayBuffer(8 * Order.Width * BLOCK_COUNT));
  private readonly load: Load;

  constructor({ bytes, scan, forHelper: { source, data } }: Blocks) {
    const { orders } = this;
    this.load = new Code().evaluate<(memory: object) => Load>(LOAD)({ bytes, orders });
    this.scan = new Code().evaluate<LoadAndScan>(LOAD_AND_SCAN)(scan, this.load, orders);
    this.forHelper = {
      source: `(all) => (${LOAD_AND_SCAN})((${source})(all.data), (${LOAD})(all), all.orders)`,
      data: { data, bytes, orders },
    };
  }

  /** For a block that is filled before its scan. */
  withoutOrder(block: number): void {
    this.orders[block * Order.Width + Order.Descriptor] = NO_FILE;
  }

  /** Has a block take the bytes from the cut at `from` to the next. Returns whether they reach `end`. */
  order(block: number, descriptor: number, from: number, isAtCut: boolean, end: number): boolean {
    this.orders.set([descriptor, from, isAtCut ? 1 : 0, end, 0, FAILED], block * Order.Width);
    return from + BLOCK_BYTES >= end;
  }

  /** After the scan of a block that had an order: which bytes of the file it has. It throws what the read has thrown. */
  outcomeOf(block: number, at: number): { readonly start: number; readonly length: number } {
    const order = block * Order.Width;
    if (this.orders[order + Order.Length] === FAILED) this.load(block, at);
    return { start: this.orders[order + Order.Start], length: this.orders[order + Order.Length] };
  }
}
