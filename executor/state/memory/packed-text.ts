// A text as 32-bit words. V8 takes longer to compare two substrings than to copy one out, and a substring in state
// keeps its parent alive. So a text key is read once, and then hashed, compared and stored as words.

// The first word is twice the length, plus one if the text is wide. The others have four characters each, or two in a
// wide text, which is one that goes beyond Latin-1.
const enum Header {
  Null = -1,
  Wide = 1,
}

/** Up to this length, asking for each character is quicker than a call into Node. */
const SHORT = 20;
const HIGH_BYTES = 0xff00ff00 | 0;
const LOW_BYTES = 0x00ff00ff;

/** The UTF-16 code units of one text, two in each word, and the same memory as bytes. */
let pairs = new Int32Array(64);
let bytes = Buffer.from(pairs.buffer);

function makeRoom(length: number): void {
  if (length + 4 <= 2 * pairs.length) return;
  pairs = new Int32Array(length);
  bytes = Buffer.from(pairs.buffer);
}

/** Fills `pairs`, with zeros up to the next multiple of four characters. */
function readPairs(text: string, length: number): void {
  makeRoom(length);
  const units = pairs;
  units[length >> 1] = units[(length >> 1) + 1] = 0;
  if (length > SHORT) return void bytes.write(text, 0, 2 * length, 'utf16le');
  for (let i = 1; i < length; i += 2) units[i >> 1] = text.charCodeAt(i - 1) | (text.charCodeAt(i) << 16);
  if (length & 1) units[length >> 1] = text.charCodeAt(length - 1);
}

/** The number of words of a text, given the first. */
export function sizeOf(header: number): number {
  const length = header >> 1;
  return 1 + (header & Header.Wide ? (length + 1) >> 1 : (length + 3) >> 2);
}

/** The rounds of MurmurHash3. */
export function hashWords(words: Int32Array, start: number): number {
  let hash = 0;
  for (let at = start, end = start + sizeOf(words[start]); at < end; at++) {
    const word = Math.imul(words[at], 0xcc9e2d51);
    hash ^= Math.imul((word << 15) | (word >>> 17), 0x1b873593);
    hash = (Math.imul((hash << 13) | (hash >>> 19), 5) + (0xe6546b64 | 0)) | 0;
  }
  return hash ^ (hash >>> 16);
}

export function unpackText(words: Int32Array, start: number): string | null {
  const header = words[start];
  if (header < 0) return null;
  makeRoom(header >> 1);
  for (let i = 0, count = sizeOf(header) - 1; i < count; i++) {
    const word = words[start + 1 + i];
    if (header & Header.Wide) pairs[i] = word;
    else {
      pairs[2 * i] = word & LOW_BYTES;
      pairs[2 * i + 1] = (word >> 8) & LOW_BYTES;
    }
  }
  return bytes.toString('utf16le', 0, header & ~Header.Wide);
}

let textsPacked = 0;

export class PackedText {
  words = new Int32Array(32).fill(Header.Null);
  size = 1;
  hash = hashWords(this.words, 0);
  /** No other text has had or will have this number. The same text may get several. */
  serial = textsPacked++;
  text: string | null = null;
  /** Tells most other texts from this one without comparing them. */
  mark = -1;

  pack(text: string, length: number, mark: number): void {
    readPairs(text, length);
    if (length >> 1 >= this.words.length - 1) this.words = new Int32Array(length);
    const { words } = this;
    const units = pairs;
    let allUnits = 0;
    for (let i = 0, count = (length + 3) >> 2; i < count; i++) {
      const first = units[2 * i];
      const second = units[2 * i + 1];
      allUnits |= first | second;
      words[i + 1] = first | (second << 8);
    }
    const isWide = (allUnits & HIGH_BYTES) !== 0;
    words[0] = 2 * length + (isWide ? Header.Wide : 0);
    this.size = sizeOf(words[0]);
    if (isWide) for (let i = 1; i < this.size; i++) words[i] = units[i - 1];
    this.hash = hashWords(words, 0);
    this.serial = textsPacked++;
    this.text = text;
    this.mark = mark;
  }
}

const NULL_TEXT = new PackedText();
// An operator takes one key, and perhaps one member, to several tables in a row. They all share these two.
const recent = { newer: new PackedText(), older: new PackedText() };

/** The result is valid until two other texts have been packed. */
export function packText(text: string | null): PackedText {
  if (text === null) return NULL_TEXT;
  const { length } = text;
  const mark =
    length === 0 ? 0 : length ^ (text.charCodeAt(length - 1) << 6) ^ (text.charCodeAt(length >> 2) << 13);
  const { newer, older } = recent;
  if (mark === newer.mark && text === newer.text) return newer;
  if (mark !== older.mark || text !== older.text) older.pack(text, length, mark);
  recent.newer = older;
  recent.older = newer;
  return older;
}
