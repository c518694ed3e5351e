import { LIMITS, quote, StreamplanError } from '../../../schema';
import {
  BACKSLASH,
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COLON,
  COMMA,
  CR,
  LF,
  NINE,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
  SPACE,
  TAB,
  ZERO,
} from '../../values/ascii';
import type { Value } from '../../values/value';
import { textAt } from '../fields/bytes';

const [NULL, TRUE, FALSE] = ['null', 'true', 'false'].map((word) => Buffer.from(word));
const WORD = /^(-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?|NaN|-?Infinity)$/;

function table(test: (byte: number) => boolean): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, byte) => (test(byte) ? 1 : 0));
}

const ENDS_STRING_RUN = table((byte) => byte === QUOTE || byte === BACKSLASH || byte === LF || byte === CR);
const IN_WORD = table((byte) => /[\w.+-]/.test(String.fromCharCode(byte)));

/** Reads the next value, whatever it is, as one of a known type. */
export type ValueReader = (cursor: JsonCursor) => Value;

/** The line is not JSON. */
export class MalformedJson extends StreamplanError {}

/** Reads one line of JSON from bytes. The line break after it stops every scan. */
export class JsonCursor {
  bytes: Buffer = Buffer.alloc(0);
  position = 0;
  /** The last string, without its quotes, or the last number or word. */
  start = 0;
  end = 0;
  hasEscapes = false;

  /** The first byte of the next token. */
  peek(): number {
    const { bytes } = this;
    while (bytes[this.position] === SPACE || bytes[this.position] === TAB) this.position++;
    return bytes[this.position];
  }

  accept(byte: number): boolean {
    if (this.peek() !== byte) return false;
    this.position++;
    return true;
  }

  acceptNull(): boolean {
    if (this.peek() !== NULL[0]) return false;
    this.word();
    return true;
  }

  atLineEnd(): boolean {
    return this.peek() === LF || this.peek() === CR;
  }

  /** After an element: whether another follows, or else the closing byte. */
  hasMore(closer: number): boolean {
    if (this.accept(COMMA)) return true;
    return this.accept(closer) ? false : this.fail(`a comma or ${String.fromCharCode(closer)}`);
  }

  /** Reads a key and its colon. The key is then the last token. */
  key(): void {
    if (this.peek() !== QUOTE) this.fail('a key in double quotes');
    this.string();
    if (!this.accept(COLON)) this.fail('a colon');
  }

  string(): void {
    const { bytes } = this;
    let position = (this.start = this.position + 1);
    this.hasEscapes = false;
    for (;;) {
      while (ENDS_STRING_RUN[bytes[position]] === 0) position++;
      if (bytes[position] !== BACKSLASH) break;
      this.hasEscapes = true;
      position += bytes[position + 1] === LF || bytes[position + 1] === CR ? 1 : 2;
    }
    this.end = this.position = position;
    if (bytes[position] !== QUOTE) this.fail('a closing quote');
    this.position++;
  }

  /** A number, `true`, `false` or `null`. */
  word(): void {
    const { bytes } = this;
    let position = (this.start = this.position);
    while (bytes[position] >= ZERO && bytes[position] <= NINE) position++;
    const digitsEnd = position;
    while (IN_WORD[bytes[position]] === 1) position++;
    this.end = position;
    this.hasEscapes = false;
    const isInteger =
      position === digitsEnd &&
      position > this.start &&
      (bytes[this.start] !== ZERO || position === this.start + 1);
    if (!isInteger && !this.is(NULL) && !this.is(TRUE) && !this.is(FALSE) && !WORD.test(this.text())) {
      this.fail('a value');
    }
    this.position = position;
  }

  /** Whether the last token is exactly these bytes. */
  is(expected: Buffer): boolean {
    const { bytes, start } = this;
    if (this.end - start !== expected.length) return false;
    for (let i = 0; i < expected.length; i++) if (bytes[start + i] !== expected[i]) return false;
    return true;
  }

  /** The last token, with its escapes resolved. */
  text(): string {
    const raw = textAt(this.bytes, this.start, this.end);
    if (!this.hasEscapes) return raw;
    try {
      return JSON.parse(`"${raw.replaceAll('\t', '\\t')}"`) as string;
    } catch {
      throw new MalformedJson(
        'data',
        `The line is not JSON: ${quote(raw)} has an escape that JSON does not have.`,
      );
    }
  }

  /** Passes over a value of any kind, and checks its syntax. */
  skip(depth = 0): void {
    const first = this.peek();
    if (first === QUOTE) return this.string();
    if (first !== OPEN_OBJECT && first !== OPEN_ARRAY) return this.word();
    this.checkDepth(depth);
    const closer = first === OPEN_OBJECT ? CLOSE_OBJECT : CLOSE_ARRAY;
    this.position++;
    if (this.accept(closer)) return;
    do {
      if (first === OPEN_OBJECT) this.key();
      this.skip(depth + 1);
    } while (this.hasMore(closer));
  }

  /** @param depth How many objects and arrays are around the one that is next. */
  checkDepth(depth: number): void {
    if (depth >= LIMITS.nesting) {
      throw new MalformedJson('data', `The JSON is nested more than ${LIMITS.nesting} deep.`);
    }
  }

  /** Passes over a value, and returns it as the file spells it, without spaces. */
  compactText(): string {
    const start = this.position;
    this.skip();
    const parts = textAt(this.bytes, start, this.position).split(/(\\.|"|[ \t]+)/);
    let isInString = false;
    return parts
      .filter((part) => (isInString = isInString !== (part === '"')) || part.trim() !== '')
      .join('');
  }

  lineEnd(): number {
    let position = this.position;
    while (this.bytes[position] !== LF && this.bytes[position] !== CR) position++;
    return position;
  }

  fail(expected: string): never {
    const found = this.atLineEnd()
      ? 'the line ends'
      : `found ${quote(textAt(this.bytes, this.position, Math.min(this.lineEnd(), this.position + 30)))}`;
    throw new MalformedJson('data', `The line is not JSON: expected ${expected}, but ${found}.`, {
      hint: "Each record must be one JSON object on one line. jq -c converts an indented file, and jq -c '.[]' an array.",
    });
  }
}
