/**
 * V8 has many kinds of string: of one or two bytes, interned, sliced, concatenated. Code that has met more than four
 * looks up `length` and `charCodeAt` in a table at each use, which can double the time of a loop. So hot loops use
 * this, and `String.prototype.charCodeAt.call(text, i)`. That must be spelled out: V8 does not inline it by way of
 * a variable.
 */
export function lengthOf(text: string): number {
  // The sum tells the optimizer that it is a string. A template would too, but by a call.
  return (text + '').length;
}

/** Up to this length, asking for each character is quicker than a call into Node. */
export const LONG_TEXT = 20;

/** What `write` and `toString` call, once they have spent as long again on their arguments. */
export interface Bytes extends Buffer {
  latin1Slice(start: number, end: number): string;
  utf8Write(text: string, offset: number, room: number): number;
  ucs2Write(text: string, offset: number, room: number): number;
}
