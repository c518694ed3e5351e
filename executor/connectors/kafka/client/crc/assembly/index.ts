// The inner loop of ../index.ts, in AssemblyScript. `npm run generate` compiles it to WebAssembly.
import { Distance } from '../multiple';

/**
 * XORs into each byte, 16 at a time, the five that pass themselves on to it.
 * @param history Where the bytes at `start` lie among those that pass themselves on.
 */
export function fold(start: usize, end: usize, history: usize): void {
  for (let at = start, from = history; at < end; at += 16, from += 16) {
    const near = v128.xor(v128.load(from - Distance.First), v128.load(from - Distance.Second));
    const far = v128.xor(v128.load(from - Distance.Third), v128.load(from - Distance.Fourth));
    v128.store(at, v128.xor(v128.xor(near, far), v128.xor(v128.load(from - Distance.Last), v128.load(at))));
  }
}
