export const enum Byte {
  Tab = 0x09,
  LF = 0x0a,
  CR = 0x0d,
  Space = 0x20,
  Quote = 0x22,
  Plus = 0x2b,
  Comma = 0x2c,
  Minus = 0x2d,
  Point = 0x2e,
  Slash = 0x2f,
  Zero = 0x30,
  Colon = 0x3a,
  UpperZ = 0x5a,
  OpenArray = 0x5b,
  Backslash = 0x5c,
  CloseArray = 0x5d,
  A = 0x61,
  B = 0x62,
  E = 0x65,
  F = 0x66,
  N = 0x6e,
  R = 0x72,
  T = 0x74,
  U = 0x75,
  OpenObject = 0x7b,
  CloseObject = 0x7d,
}

/** Four letters each, as a load sees them. */
export const enum Word {
  Null = 0x6c6c756e,
  True = 0x65757274,
  Fals = 0x736c6166,
}

/** Setting it makes a letter lower case. */
export const LOWER_CASE: i32 = 0x20;

export function byteAt(at: usize): i32 {
  return load<u8>(at);
}

/** Ten or more if the byte is no digit. */
export function digitAt(at: usize): u32 {
  return u32(byteAt(at) - Byte.Zero);
}

/** A bit for each of 16 bytes that ends a run of ASCII in a string: quotes, backslashes, controls and all beyond ASCII. */
export function stopsIn(bytes: v128): i32 {
  const marks = v128.or(i8x16.eq(bytes, i8x16.splat(0x22)), i8x16.eq(bytes, i8x16.splat(0x5c)));
  return i8x16.bitmask(v128.or(marks, i8x16.lt_s(bytes, i8x16.splat(0x20))));
}

/** Before it, line breaks are white space. A line has none, so it is 0 while lines are scanned. */
let messageEnd: usize = 0;

export function setMessageEnd(end: usize): void {
  messageEnd = end;
}

function skipSomeSpace(start: usize): usize {
  let at = start;
  for (; ; at++) {
    const byte = byteAt(at);
    // The cursor, which reads deferred values, takes a line break for the end.
    if ((byte === Byte.LF || byte === Byte.CR) && at < messageEnd) store<u8>(at, Byte.Space);
    else if (byte !== Byte.Space && byte !== Byte.Tab) break;
  }
  return at;
}

export function skipSpace(at: usize): usize {
  return byteAt(at) > Byte.Space ? at : skipSomeSpace(at);
}

/** Passes over a byte and the space around it. */
export function skipMark(start: usize, mark: i32): usize {
  const at = skipSpace(start);
  return byteAt(at) === mark ? skipSpace(at + 1) : 0;
}
