// The characters of a string that do not stand for themselves in one byte.
import { Byte, byteAt, digitAt, LOWER_CASE } from './bytes';

/** What `readCharacter` has last read: a code point, or the half of one that a \u escape gives. */
export let character: i32 = 0;

function readHex(start: usize): usize {
  let value = 0;
  for (let at = start; at < start + 4; at++) {
    const letter = u32((byteAt(at) | LOWER_CASE) - Byte.A);
    if (digitAt(at) < 10) value = (value << 4) | digitAt(at);
    else if (letter < 6) value = (value << 4) | (letter + 10);
    else return 0;
  }
  character = value;
  return start + 4;
}

function readEscape(at: usize): usize {
  const letter = byteAt(at + 1);
  if (letter === Byte.Quote || letter === Byte.Backslash || letter === Byte.Slash) character = letter;
  else if (letter === Byte.U) return readHex(at + 2);
  else if (letter === Byte.N) character = Byte.LF;
  else if (letter === Byte.T) character = Byte.Tab;
  else if (letter === Byte.R) character = Byte.CR;
  else if (letter === Byte.B) character = 0x08;
  else if (letter === Byte.F) character = 0x0c;
  else return 0;
  return at + 2;
}

/** It refuses what UTF-8 does: longer forms than needed, surrogates, and code points beyond U+10FFFF. */
function readUtf8(at: usize): usize {
  const bytes = load<i32>(at);
  const second = (bytes >> 8) & 0x3f;
  const third = (bytes >> 16) & 0x3f;
  if ((bytes & 0xc0e0) === 0x80c0) {
    character = ((bytes & 0x1f) << 6) | second;
    return character >= 0x80 ? at + 2 : 0;
  }
  if ((bytes & 0xc0c0f0) === 0x8080e0) {
    character = ((bytes & 0x0f) << 12) | (second << 6) | third;
    return character >= 0x800 && (character & 0xf800) !== 0xd800 ? at + 3 : 0;
  }
  if ((bytes & 0xc0c0c0f8) !== i32(0x808080f0)) return 0;
  character = ((bytes & 0x07) << 18) | (second << 12) | (third << 6) | ((bytes >> 24) & 0x3f);
  return character >= 0x10000 && character <= 0x10ffff ? at + 4 : 0;
}

/** For a byte that `stopsIn` has marked, and that is no quote. Of the control characters, only a tab passes. */
export function readCharacter(at: usize): usize {
  const byte = byteAt(at);
  if (byte === Byte.Backslash) return readEscape(at);
  if (byte >= 0x80) return readUtf8(at);
  character = byte;
  return byte === Byte.Tab ? at + 1 : 0;
}
