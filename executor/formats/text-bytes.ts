// Text as UTF-8, into memory that has room for it. Each function returns where its bytes end.
import { BACKSLASH, LETTER_U } from '../values/ascii';

const HEX_DIGITS = Buffer.from('0123456789ABCDEF');
/** In UTF-8, a surrogate turns into a character whose first byte is this or more. */
const HIGH_LEAD = 0xef;

/** For each ASCII character, the letter of its escape in JSON, or zero. */
const ESCAPE_LETTERS = Uint8Array.from({ length: 0x80 }, (_, code) => {
  const spelled = JSON.stringify(String.fromCharCode(code));
  return spelled[1] === '\\' ? spelled.charCodeAt(2) : 0;
});

/** The most characters that `putEscaped` takes. */
export const LONGEST_ESCAPED = 1 << 10;
/** Up to this length, a loop over the characters is faster than a call into Node. */
const SHORT_TEXT = 22;
const ENCODER = new TextEncoder();
const ENCODED = new Uint8Array(3 * LONGEST_ESCAPED);
const ENCODED_WORDS = new DataView(ENCODED.buffer);

/** A character from U+0080 to U+FFFF. */
export function putWideCharacter(bytes: Buffer, start: number, code: number): number {
  let end = start;
  if (code < 0x800) {
    bytes[end++] = 0xc0 | (code >> 6);
  } else {
    bytes[end++] = 0xe0 | (code >> 12);
    bytes[end++] = 0x80 | ((code >> 6) & 0x3f);
  }
  bytes[end] = 0x80 | (code & 0x3f);
  return end + 1;
}

function putEscape(bytes: Buffer, start: number, code: number): number {
  const letter = code < 0x80 ? ESCAPE_LETTERS[code] : LETTER_U;
  bytes[start] = BACKSLASH;
  bytes[start + 1] = letter;
  if (letter !== LETTER_U) return start + 2;
  for (let i = 0; i < 4; i++) bytes[start + 2 + i] = HEX_DIGITS[(code >> (12 - 4 * i)) & 15];
  return start + 6;
}

function putByCharacters(bytes: Buffer, start: number, text: string, length: number): number {
  let end = start;
  for (let i = 0; i < length; i++) {
    const code = String.prototype.charCodeAt.call(text, i);
    if (code < 0x80 && ESCAPE_LETTERS[code] === 0) bytes[end++] = code;
    else if (code < 0x80 || (code >= 0xd800 && code <= 0xdfff)) end = putEscape(bytes, end, code);
    else end = putWideCharacter(bytes, end, code);
  }
  return end;
}

/** Whether none of four bytes is a control character, a quote or a backslash, or is `HIGH_LEAD` or more. */
function arePlain(word: number): boolean {
  // Flipping one bit moves the quote next to the control characters, so one subtraction finds them all.
  const borrows = ((word ^ 0x02020202) - 0x21212121) | ((word ^ 0x5c5c5c5c) - 0x01010101);
  const carries = (word & 0x7f7f7f7f) + 0x11111111;
  return (((borrows & ~word) | (carries & word)) & 0x80808080) === 0;
}

/** Lets Node encode the text, and copies that four bytes at a time. Returns -1 if it may have had a surrogate. */
function putByWords(bytes: Buffer, view: DataView, start: number, text: string): number {
  const encoded = ENCODED;
  const words = ENCODED_WORDS;
  const { written } = ENCODER.encodeInto(text, encoded);
  let end = start;
  for (let at = 0; at < written; at += 4) {
    const word = words.getInt32(at, true);
    if (at + 4 <= written && arePlain(word)) {
      view.setInt32(end, word, true);
      end += 4;
      continue;
    }
    for (let i = at; i < at + 4 && i < written; i++) {
      const byte = encoded[i];
      if (byte >= HIGH_LEAD) return -1;
      if (byte >= 0x80 || ESCAPE_LETTERS[byte] === 0) bytes[end++] = byte;
      else end = putEscape(bytes, end, byte);
    }
  }
  return end;
}

/**
 * The inside of a JSON string, as Flink writes it: escapes in upper case, and a character beyond U+FFFF as two of
 * them. It takes up to six bytes a character.
 * @param view Of the same memory as `bytes`.
 */
export function putEscaped(
  bytes: Buffer,
  view: DataView,
  start: number,
  text: string,
  length: number,
): number {
  const end = length > SHORT_TEXT ? putByWords(bytes, view, start, text) : -1;
  return end >= 0 ? end : putByCharacters(bytes, start, text, length);
}
