// Passes over values, and checks their syntax.
import { Byte, byteAt, digitAt, LOWER_CASE, skipMark, skipSpace, stopsIn, Word } from './bytes';
import { readCharacter } from './characters';

/** Well below the cursor's limit, so that the cursor decides what is nested too deep. */
const DEEPEST: i32 = 100;

/** @param start After the opening quote. */
export function skipString(start: usize): usize {
  let at = start;
  while (at !== 0) {
    const stops = stopsIn(v128.load(at));
    if (stops === 0) {
      at += 16;
      continue;
    }
    at += ctz(stops);
    if (byteAt(at) === Byte.Quote) return at + 1;
    at = readCharacter(at);
  }
  return 0;
}

/** At least one. */
function skipDigits(start: usize): usize {
  let at = start;
  while (digitAt(at) < 10) at++;
  return at > start ? at : 0;
}

export function skipInteger(start: usize): usize {
  const at = byteAt(start) === Byte.Minus ? start + 1 : start;
  return byteAt(at) === Byte.Zero ? at + 1 : skipDigits(at);
}

/** If there is one. */
export function skipExponent(at: usize): usize {
  if ((byteAt(at) | LOWER_CASE) !== Byte.E) return at;
  const sign = byteAt(at + 1);
  return skipDigits(sign === Byte.Plus || sign === Byte.Minus ? at + 2 : at + 1);
}

function skipNumber(start: usize): usize {
  let at = skipInteger(start);
  if (at !== 0 && byteAt(at) === Byte.Point) at = skipDigits(at + 1);
  return at === 0 ? 0 : skipExponent(at);
}

export function skipBoolean(at: usize): usize {
  if (load<i32>(at) === Word.True) return at + 4;
  return load<i32>(at) === Word.Fals && byteAt(at + 4) === Byte.E ? at + 5 : 0;
}

function skipContainer(start: usize, depth: i32): usize {
  const isObject = byteAt(start) === Byte.OpenObject;
  const closer = isObject ? Byte.CloseObject : Byte.CloseArray;
  let at = skipSpace(start + 1);
  if (byteAt(at) === closer) return at + 1;
  while (depth < DEEPEST) {
    if (isObject) {
      if (byteAt(at) !== Byte.Quote || (at = inline.always(skipString(at + 1))) === 0) break;
      if ((at = skipMark(at, Byte.Colon)) === 0) break;
    }
    at = byteAt(at) === Byte.Quote ? inline.always(skipString(at + 1)) : skipValue(at, depth + 1);
    if (at === 0) break;
    at = skipSpace(at);
    if (byteAt(at) !== Byte.Comma) return byteAt(at) === closer ? at + 1 : 0;
    at = skipSpace(at + 1);
  }
  return 0;
}

export function skipValue(at: usize, depth: i32): usize {
  const first = byteAt(at);
  if (first === Byte.Quote) return skipString(at + 1);
  if (first === Byte.OpenObject || first === Byte.OpenArray) return skipContainer(at, depth);
  if (first < Byte.Colon) return skipNumber(at);
  return load<i32>(at) === Word.Null ? at + 4 : skipBoolean(at);
}
