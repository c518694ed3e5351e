import type { Blocks } from './block';

/** From this length on, V8 makes a substring by pointing into its parent. */
const SLICED = 13;
/** A string in state keeps its whole piece alive, so this is the most that one can waste. */
const PIECE_LENGTH = 768;
const CACHE_BITS = 10;

/** For each length, the masks that cut three words down to it. */
const MASKS = Int32Array.from({ length: SLICED * 3 }, (_, i) => {
  const length = Math.max(0, Math.floor(i / 3) - 4 * (i % 3));
  return length >= 4 ? -1 : (1 << (8 * length)) - 1;
});

/**
 * Makes strings of the texts of blocks. A call into Node costs as much as five substrings, so one call makes a piece
 * with several texts. Short texts tend to repeat: a cache saves making each again, and lets state share one copy.
 */
export class Strings {
  private readonly view: DataView;
  private readonly bytes: Buffer;
  private piece = '';
  private pieceStart = 0;
  private pieceEnd = 0;
  private readonly cache = Array.from({ length: 1 << CACHE_BITS }, () => '');
  /** For each text of the cache, its length and its three words. */
  private readonly keys = new Int32Array(4 << CACHE_BITS);

  constructor({ texts }: Blocks) {
    this.view = texts;
    this.bytes = Buffer.from(texts.buffer, texts.byteOffset, texts.byteLength);
  }

  /** To be called before the texts of each block. */
  begin(): void {
    this.pieceEnd = -1;
  }

  at(start: number, end: number): string {
    return end - start < SLICED ? this.cached(start, end) : this.cut(start, end);
  }

  private cached(start: number, end: number): string {
    const { view, keys } = this;
    const length = end - start;
    const a = view.getInt32(start, true) & MASKS[3 * length];
    const b = view.getInt32(start + 4, true) & MASKS[3 * length + 1];
    const c = view.getInt32(start + 8, true) & MASKS[3 * length + 2];
    const mixed = a ^ Math.imul(b, 0x85ebca6b) ^ Math.imul(c, 0xc2b2ae35);
    const entry = Math.imul(mixed, 0x9e3779b1) >>> (32 - CACHE_BITS);
    const key = 4 * entry;
    if (keys[key] !== length || keys[key + 1] !== a || keys[key + 2] !== b || keys[key + 3] !== c) {
      keys[key] = length;
      keys[key + 1] = a;
      keys[key + 2] = b;
      keys[key + 3] = c;
      this.cache[entry] = this.cut(start, end);
    }
    return this.cache[entry];
  }

  private cut(start: number, end: number): string {
    if (end > this.pieceEnd || start < this.pieceStart) {
      this.pieceStart = start;
      this.pieceEnd = Math.max(end, start + PIECE_LENGTH);
      this.piece = this.bytes.toString('latin1', start, this.pieceEnd);
    }
    return this.piece.slice(start - this.pieceStart, end - this.pieceStart);
  }
}
