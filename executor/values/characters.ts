/**
 * V8 has many kinds of string: of one or two bytes, interned, sliced, concatenated. Code that has met more than four
 * looks up `length` and `charCodeAt` in a table at each use, which can double the time of a loop. So hot loops use
 * this, and `String.prototype.charCodeAt.call(text, i)`. That must be spelled out: V8 does not inline it by way of
 * a variable.
 */
export function lengthOf(text: string): number {
  // The template tells the optimizer that it is a string.
  return `${text}`.length;
}
