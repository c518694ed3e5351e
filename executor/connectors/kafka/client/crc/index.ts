// CRC-32C. Node has no instruction for it, and tables take a fifth of the time of reading JSON from Kafka. So a long
// message is first folded, with XORs of whole vectors, into a short one with the same remainder.
import { WasmModule } from '../../../../wasm';
import { FOLD_MODULE } from './generated/module';
import { Distance } from './multiple';
import { advance } from './tables';

/** See assembly/index.ts. */
interface Exports {
  readonly fold: (start: number, end: number, history: number) => void;
}

const VECTOR = 16;
const FOLDED_FROM = 2 * Distance.Last;
// The memory has the last bytes that were folded, a window that fits the processor's cache, and the message's end.
const WINDOW = 2048;
const WINDOW_BYTES = 1 << 14;
const REST = WINDOW + WINDOW_BYTES + 2048;

let folder: (Exports & { readonly memory: Uint8Array }) | null | undefined;

function newFolder(): typeof folder {
  const instance = new WasmModule(FOLD_MODULE).start<Exports>(REST + 2048, { isShared: false });
  return instance ? { fold: instance.exports.fold, memory: new Uint8Array(instance.memory.buffer) } : null;
}

/** As a signed integer. */
export function crc32c(bytes: Uint8Array, start: number, end: number): number {
  if (folder === undefined && end - start >= FOLDED_FROM) folder = newFolder();
  if (!folder || end - start < FOLDED_FROM) return ~advance(-1, bytes, start, end);
  const { fold, memory } = folder;
  const cut = start + ((end - start - Distance.Last) & -VECTOR);
  memory.fill(0, 0, WINDOW);
  for (let at = start; at < cut; at += WINDOW_BYTES) {
    const length = Math.min(WINDOW_BYTES, cut - at);
    memory.set(bytes.subarray(at, at + length), WINDOW);
    // Starting with a remainder of all ones is the same as inverting the first four bytes.
    for (let i = 0; at === start && i < 4; i++) memory[WINDOW + i] ^= 0xff;
    fold(WINDOW, WINDOW + length, WINDOW);
    memory.copyWithin(0, length, WINDOW + length);
  }
  // The bytes after the cut stay, and pass nothing on.
  memory.fill(0, WINDOW, 2 * WINDOW);
  memory.set(bytes.subarray(cut, end), REST);
  fold(REST, REST + end - cut, WINDOW);
  return ~advance(0, memory, REST, REST + end - cut);
}
