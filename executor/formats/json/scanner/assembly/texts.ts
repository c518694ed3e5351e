// Copies strings as V8 holds them, in Latin-1 or else in UTF-16, so that making one needs no decoding.
import { Tag } from '../layout';
import { Byte, byteAt, stopsIn } from './bytes';
import { setSlot } from './cells';
import { character, readCharacter } from './characters';

export let latin1End: usize = 0;
export let utf16End: usize = 0;

export function beginTexts(latin1: usize, utf16: usize): void {
  latin1End = latin1;
  utf16End = utf16;
}

function storeWidened(to: usize, bytes: v128): void {
  v128.store(to, i16x8.extend_low_i8x16_u(bytes));
  v128.store(to, i16x8.extend_high_i8x16_u(bytes), 16);
}

/** Where `copyAsUtf16` has last stopped writing. */
export let copyEnd: usize = 0;

/** Copies the rest of a string, and returns the position after its closing quote. */
export function copyAsUtf16(start: usize, target: usize): usize {
  let at = start;
  let to = target;
  while (true) {
    const bytes = v128.load(at);
    const stops = stopsIn(bytes);
    const run = ctz(stops | 0x10000);
    storeWidened(to, bytes);
    at += run;
    to += 2 * run;
    if (stops === 0) continue;
    while (byteAt(at) >= 0x80 || byteAt(at) < Byte.Space || byteAt(at) === Byte.Backslash) {
      if ((at = readCharacter(at)) === 0) return 0;
      if (character > 0xffff) {
        store<u16>(to, 0xd7c0 + (character >> 10));
        to += 2;
      }
      store<u16>(to, character > 0xffff ? 0xdc00 | (character & 0x3ff) : character);
      to += 2;
    }
    if (byteAt(at) === Byte.Quote) break;
  }
  copyEnd = to;
  return at + 1;
}

/** Goes on with a string of which so many characters have been copied as Latin-1. */
function continueAsUtf16(at: usize, copied: usize, slot: usize): usize {
  for (let i: usize = 0; i < copied; i += 16) storeWidened(utf16End + 2 * i, v128.load(latin1End + i));
  const end = copyAsUtf16(at, utf16End + 2 * copied);
  if (end === 0) return 0;
  setSlot(slot, Tag.Utf16, utf16End, copyEnd);
  utf16End = copyEnd;
  return end;
}

/** @param start After the opening quote. */
export function readString(start: usize, slot: usize): usize {
  let at = start;
  let to = latin1End;
  while (true) {
    const bytes = v128.load(at);
    const stops = stopsIn(bytes);
    v128.store(to, bytes);
    if (stops === 0) {
      at += 16;
      to += 16;
      continue;
    }
    at += ctz(stops);
    to += ctz(stops);
    if (byteAt(at) === Byte.Quote) break;
    const next = readCharacter(at);
    if (next === 0) return 0;
    if (character > 0xff) return continueAsUtf16(at, to - latin1End, slot);
    store<u8>(to++, character);
    at = next;
  }
  setSlot(slot, Tag.Latin1, latin1End, to);
  latin1End = to;
  return at + 1;
}

export function copyAscii(start: usize, end: usize, slot: usize, tag: Tag): void {
  for (let i: usize = 0; i < end - start; i += 16) v128.store(latin1End + i, v128.load(start + i));
  setSlot(slot, tag, latin1End, latin1End + end - start);
  latin1End += end - start;
}
