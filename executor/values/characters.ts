// V8 has many kinds of string: of one or two bytes, interned, sliced, concatenated. Code that has met more than four
// looks up `length` and `charCodeAt` in a table at each use, which can double the time of a loop. These never do.

// eslint-disable-next-line @typescript-eslint/unbound-method -- it is called with a receiver
const { charCodeAt } = String.prototype;

export function codeAt(text: string, index: number): number {
  return charCodeAt.call(text, index);
}

export function lengthOf(text: string): number {
  // The template tells the optimizer that it is a string.
  return `${text}`.length;
}
