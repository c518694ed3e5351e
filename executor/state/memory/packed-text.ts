// A text as 32-bit words. A string in state is an object to collect and to fetch from cold memory, and a substring keeps
// its parent alive. So a text key is read once, and then hashed, compared and stored as words.
import { unitAt } from '../../expressions/equality';
import { type Bytes, lengthOf } from '../../values/characters';

// The first word is twice the length, plus one if the text is wide. The others have four characters each, or two in a
// wide text, which is one that goes beyond ASCII.
const enum Header {
  Null = -1,
  Wide = 1,
}

function bytesOf(words: Int32Array): Bytes {
  return Buffer.from(words.buffer, words.byteOffset) as Bytes;
}

/** The number of words of a text, given the first. */
function sizeOf(header: number): number {
  const length = header >> 1;
  return 1 + (header & Header.Wide ? (length + 1) >> 1 : (length + 3) >> 2);
}

/** Of the text that begins at a word: the rounds of MurmurHash3. */
export function hashWords(words: Int32Array, start: number): number {
  let hash = 0;
  for (let at = start, end = start + sizeOf(words[start]); at < end; at++) {
    const word = Math.imul(words[at], 0xcc9e2d51);
    hash ^= Math.imul((word << 15) | (word >>> 17), 0x1b873593);
    hash = (Math.imul((hash << 13) | (hash >>> 19), 5) + (0xe6546b64 | 0)) | 0;
  }
  return hash ^ (hash >>> 16);
}

/** The most words that a text may have to be unpacked. */
export const LARGEST_UNPACKED = 64;
const unpacked = new Int32Array(LARGEST_UNPACKED);
const unpackedBytes = bytesOf(unpacked);

export function unpackText(words: Int32Array, start: number): string | null {
  const header = words[start];
  if (header < 0) return null;
  const encoding = header & Header.Wide ? 'utf16le' : 'latin1';
  const end = header & Header.Wide ? header - Header.Wide : header >> 1;
  for (let i = 0; 4 * i < end; i++) unpacked[i] = words[start + 1 + i];
  return unpackedBytes.toString(encoding, 0, end);
}

/** Up to this length, reading four characters at a time is quicker than a call into Node. */
const LONGEST_READ = 24;
const encoder = new TextEncoder();
/** In either half of a word. */
const BEYOND_ASCII = ~0x007f007f;

let textsPacked = 0;

export class PackedText {
  words = new Int32Array(32).fill(Header.Null);
  /** Those after the first word. */
  private bytes = bytesOf(this.words.subarray(1));
  size = 1;
  hash = hashWords(this.words, 0);
  /** No other text has had or will have this number. The same text may get several. */
  serial = textsPacked++;
  text: string | null = null;
  /** Tells most other texts from this one without comparing them. */
  mark = -1;

  isOf(text: string, mark: number): boolean {
    if (mark !== this.mark || text !== this.text) return false;
    // It may be a copy, and comparing a string is quick only with itself.
    this.text = text;
    return true;
  }

  pack(text: string, length: number, mark: number): void {
    if (length + 4 > 2 * (this.words.length - 1)) {
      this.words = new Int32Array(length);
      this.bytes = bytesOf(this.words.subarray(1));
    }
    const { words } = this;
    const isAscii = length > LONGEST_READ ? this.copyAscii(text, length) : this.readAscii(text, length);
    if (!isAscii) {
      words[1 + (length >> 1)] = 0;
      this.bytes.ucs2Write(text, 0, 2 * length);
    }
    words[0] = 2 * length + (isAscii ? 0 : Header.Wide);
    this.size = sizeOf(words[0]);
    this.hash = hashWords(words, 0);
    this.serial = textsPacked++;
    this.text = text;
    this.mark = mark;
  }

  // These two return whether the text is ASCII. If so, `words` has it, with zeros up to the end of its last word.

  private copyAscii(text: string, length: number): boolean {
    this.words[1 + (length >> 2)] = 0;
    // Any other character takes more than a byte, and there is room for two bytes of each.
    return encoder.encodeInto(text, this.bytes).written === length;
  }

  private readAscii(text: string, length: number): boolean {
    const { words } = this;
    let allUnits = 0;
    let at = 0;
    for (; at + 4 <= length; at += 4) {
      const even = unitAt(text, at) | (unitAt(text, at + 2) << 16);
      const odd = unitAt(text, at + 1) | (unitAt(text, at + 3) << 16);
      allUnits |= even | odd;
      words[1 + (at >> 2)] = even | (odd << 8);
    }
    let last = 0;
    for (; at < length; at++) {
      const unit = unitAt(text, at);
      allUnits |= unit;
      last |= unit << (8 * (at & 3));
    }
    words[1 + (length >> 2)] = last;
    return (allUnits & BEYOND_ASCII) === 0;
  }
}

const NULL_TEXT = new PackedText();
// An operator takes one key, and perhaps one member, to several tables in a row. They all share these two.
const recent = { newer: new PackedText(), older: new PackedText() };

/** The result is valid until two other texts have been packed. */
export function packText(text: string | null): PackedText {
  if (text === null) return NULL_TEXT;
  const length = lengthOf(text);
  const mark =
    length === 0 ? 0 : length ^ (unitAt(text, length - 1) << 6) ^ (unitAt(text, length >> 2) << 13);
  const { newer, older } = recent;
  if (newer.isOf(text, mark)) return newer;
  if (!older.isOf(text, mark)) older.pack(text, length, mark);
  recent.newer = older;
  recent.older = newer;
  return older;
}
