import { LIMITS } from '../../../schema';
import {
  BACKSLASH,
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COLON,
  COMMA,
  CR,
  LETTER_E,
  LETTER_U,
  LF,
  LOWER_CASE,
  MINUS,
  NINE,
  OPEN_ARRAY,
  OPEN_OBJECT,
  PLUS,
  POINT,
  QUOTE,
  SPACE,
  TAB,
  ZERO,
} from '../../values/ascii';
import { type Bytes, lengthOf } from '../../values/characters';
import { type Json, JsonNumber } from './document';

/** The position of a value in an outline. */
export type Place = number;
export const ROOT: Place = 0;
export const NOWHERE: Place = -1;

/** A name to look for, with its code units. */
export interface MemberName {
  readonly text: string;
  readonly units: Uint16Array;
}

export function memberName(text: string): MemberName {
  return { text, units: Uint16Array.from({ length: text.length }, (_, i) => text.charCodeAt(i)) };
}

// An entry is a kind, then the start and the end of its text, then the place after all that it contains.
const enum Entry {
  Start = 1,
  End = 2,
  Next = 3,
  Width = 4,
}

const enum Kind {
  Object = 0,
  Array = 1,
  String = 2,
  EscapedString = 3,
  /** One that Java spells as it is written. */
  CanonicalNumber = 4,
  Number = 5,
  True = 6,
  False = 7,
  Null = 8,
}

const MALFORMED = -1;
const MOST_DEPTH = LIMITS.nesting;
const MOST_DIGITS = 1000;
const MOST_EXPONENT_DIGITS = 9;
/** With more zeros after the point, Java uses an exponent. */
const MOST_LEADING_ZEROS = 5;
const SHORT_ESCAPES = new Set(Buffer.from('"\\/bfnrt'));
/** Up to this length, a loop copies a text faster than a call into Node. */
const SHORT_TEXT = 12;
const USUAL_CAPACITY = 1 << 8;
/** Room beyond this is given back once the texts are smaller. */
const KEPT_CAPACITY = 1 << 20;

function skipSpace(codes: Uint16Array, from: number): number {
  let at = from;
  for (let code = codes[at]; code <= SPACE; code = codes[++at]) {
    if (code !== SPACE && code !== LF && code !== TAB && code !== CR) break;
  }
  return at;
}

function skipDigits(codes: Uint16Array, from: number): number {
  let at = from;
  while (codes[at] >= ZERO && codes[at] <= NINE) at++;
  return at;
}

function isHex(code: number): boolean {
  return (code >= ZERO && code <= NINE) || ((code | LOWER_CASE) >= 0x61 && (code | LOWER_CASE) <= 0x66);
}

/**
 * Where each value of a JSON text lies. One pass checks the text and allocates nothing, and a value is built only
 * when it is asked for. As in Flink, whatever follows the first value is ignored.
 */
export class JsonOutline {
  isValid = false;
  private text = '';
  /** The text's code units and a zero, which ends every token. V8 reads these much faster than a substring. */
  private codes = new Uint16Array(USUAL_CAPACITY);
  private bytes = Buffer.from(this.codes.buffer) as Bytes;
  /** In the order of the text. Each member of an object is an entry for its name, and then its value. */
  private entries = new Int32Array(USUAL_CAPACITY);
  private size = 0;

  read(text: string): void {
    this.load(text);
    const end = this.scanValue(0, 0);
    const kind = this.kindAt(ROOT);
    // Only a space ends a lone number, so a date is no number.
    const stray = kind >= Kind.True ? /[\w.]/ : kind >= Kind.CanonicalNumber ? /\S/ : undefined;
    this.isValid = end !== MALFORMED && !stray?.test(text.charAt(end));
  }

  isObject(place: Place): boolean {
    return this.kindAt(place) === Kind.Object;
  }

  isArray(place: Place): boolean {
    return this.kindAt(place) === Kind.Array;
  }

  isScalar(place: Place): boolean {
    return this.kindAt(place) >= Kind.String;
  }

  isNull(place: Place): boolean {
    return this.kindAt(place) === Kind.Null;
  }

  /** Of two members with one name, the last counts. */
  member(object: Place, name: MemberName): Place {
    const { entries } = this;
    let found = NOWHERE;
    if (this.kindAt(object) !== Kind.Object) return found;
    for (
      let key = object + Entry.Width;
      key < entries[object + Entry.Next];
      key = entries[key + Entry.Width + Entry.Next]
    ) {
      if (this.spells(key, name)) found = key + Entry.Width;
    }
    return found;
  }

  /** A negative index counts from the end. */
  element(array: Place, index: number): Place {
    const { entries } = this;
    if (this.kindAt(array) !== Kind.Array) return NOWHERE;
    const end = entries[array + Entry.Next];
    let left = index;
    if (index < 0) for (let item = array + Entry.Width; item < end; item = entries[item + Entry.Next]) left++;
    for (let item = array + Entry.Width; item < end; item = entries[item + Entry.Next]) {
      if (left-- === 0) return item;
    }
    return NOWHERE;
  }

  /** A name that some object has twice. */
  repeatedName(): string | undefined {
    const { entries } = this;
    for (let object = ROOT; object < this.size; object += Entry.Width) {
      if (this.kindAt(object) !== Kind.Object) continue;
      const names = new Set<string>();
      for (
        let key = object + Entry.Width;
        key < entries[object + Entry.Next];
        key = entries[key + Entry.Width + Entry.Next]
      ) {
        const name = this.stringAt(key);
        if (names.has(name)) return name;
        names.add(name);
      }
    }
    return undefined;
  }

  build(place: Place): Json {
    const kind = this.kindAt(place);
    if (kind === Kind.String || kind === Kind.EscapedString) return this.stringAt(place);
    if (kind === Kind.Object) return this.buildObject(place);
    if (kind === Kind.Array) return this.buildArray(place);
    if (kind >= Kind.True) return kind === Kind.Null ? null : kind === Kind.True;
    const text = this.text.slice(this.entries[place + Entry.Start], this.entries[place + Entry.End]);
    return new JsonNumber(text, kind === Kind.CanonicalNumber);
  }

  private kindAt(place: Place): Kind {
    return this.entries[place];
  }

  private buildObject(object: Place): Json {
    const { entries } = this;
    const members = new Map<string, Json>();
    for (
      let key = object + Entry.Width;
      key < entries[object + Entry.Next];
      key = entries[key + Entry.Width + Entry.Next]
    ) {
      members.set(this.stringAt(key), this.build(key + Entry.Width));
    }
    return members;
  }

  private buildArray(array: Place): Json {
    const { entries } = this;
    const items: Json[] = [];
    for (
      let item = array + Entry.Width;
      item < entries[array + Entry.Next];
      item = entries[item + Entry.Next]
    ) {
      items.push(this.build(item));
    }
    return items;
  }

  private stringAt(place: Place): string {
    const { entries, text } = this;
    return this.kindAt(place) === Kind.String
      ? text.slice(entries[place + Entry.Start] + 1, entries[place + Entry.End] - 1)
      : (JSON.parse(text.slice(entries[place + Entry.Start], entries[place + Entry.End])) as string);
  }

  private spells(place: Place, { text, units }: MemberName): boolean {
    const { entries, codes } = this;
    if (this.kindAt(place) === Kind.EscapedString) return this.stringAt(place) === text;
    const start = entries[place + Entry.Start] + 1;
    if (entries[place + Entry.End] - 1 - start !== units.length) return false;
    for (let i = 0; i < units.length; i++) if (codes[start + i] !== units[i]) return false;
    return true;
  }

  private load(text: string): void {
    const length = lengthOf(text);
    if (length >= this.codes.length || this.codes.length > KEPT_CAPACITY + 4 * length) {
      this.codes = new Uint16Array(USUAL_CAPACITY + length + (length >> 1));
      this.bytes = Buffer.from(this.codes.buffer) as Bytes;
      this.entries = new Int32Array(USUAL_CAPACITY);
    }
    const { codes } = this;
    if (length > SHORT_TEXT) this.bytes.ucs2Write(text, 0, 2 * length);
    else for (let i = 0; i < length; i++) codes[i] = text.charCodeAt(i);
    codes[length] = 0;
    this.text = text;
    this.size = 0;
  }

  private add(kind: Kind, start: number, end: number): number {
    const place = this.size;
    if (place === this.entries.length) {
      const larger = new Int32Array(2 * place);
      larger.set(this.entries);
      this.entries = larger;
    }
    const { entries } = this;
    entries[place] = kind;
    entries[place + Entry.Start] = start;
    entries[place + Entry.End] = end;
    entries[place + Entry.Next] = this.size = place + Entry.Width;
    return end;
  }

  // Each of these adds the entries of a value, and returns where its text ends, or MALFORMED.

  private scanValue(from: number, depth: number): number {
    if (depth > MOST_DEPTH) return MALFORMED;
    const at = skipSpace(this.codes, from);
    const first = this.codes[at];
    if (first === QUOTE) return this.scanString(at);
    if (first === OPEN_OBJECT) return this.scanContainer(Kind.Object, CLOSE_OBJECT, at, depth);
    if (first === OPEN_ARRAY) return this.scanContainer(Kind.Array, CLOSE_ARRAY, at, depth);
    if (first <= NINE) return this.scanNumber(at);
    if (first === 0x74) return this.scanWord(Kind.True, 'true', at);
    return first === 0x66 ? this.scanWord(Kind.False, 'false', at) : this.scanWord(Kind.Null, 'null', at);
  }

  private scanContainer(kind: Kind, close: number, start: number, depth: number): number {
    const { codes, size: place } = this;
    this.add(kind, start, start);
    let at = skipSpace(codes, start + 1);
    if (codes[at] === close) return at + 1;
    for (; ; at++) {
      if (kind === Kind.Object) at = this.scanName(at);
      if (at !== MALFORMED) at = this.scanValue(at, depth + 1);
      if (at === MALFORMED) return MALFORMED;
      at = skipSpace(codes, at);
      if (codes[at] !== COMMA) break;
    }
    this.entries[place + Entry.Next] = this.size;
    return codes[at] === close ? at + 1 : MALFORMED;
  }

  /** With its colon. */
  private scanName(from: number): number {
    const { codes } = this;
    const start = skipSpace(codes, from);
    const end = codes[start] === QUOTE ? this.scanString(start) : MALFORMED;
    if (end === MALFORMED) return MALFORMED;
    const colon = skipSpace(codes, end);
    return codes[colon] === COLON ? colon + 1 : MALFORMED;
  }

  private scanString(start: number): number {
    const { codes } = this;
    let kind = Kind.String;
    for (let at = start + 1; ; at++) {
      const code = codes[at];
      if (code === QUOTE) return this.add(kind, start, at + 1);
      if (code < SPACE) return MALFORMED;
      if (code !== BACKSLASH) continue;
      kind = Kind.EscapedString;
      if (codes[++at] === LETTER_U) {
        for (let i = 0; i < 4; i++) if (!isHex(codes[++at])) return MALFORMED;
      } else if (!SHORT_ESCAPES.has(codes[at])) return MALFORMED;
    }
  }

  private scanNumber(start: number): number {
    const { codes } = this;
    const whole = codes[start] === MINUS ? start + 1 : start;
    const isBelowOne = codes[whole] === ZERO;
    let end = isBelowOne ? whole + 1 : skipDigits(codes, whole);
    if (end === whole || end - whole > MOST_DIGITS) return MALFORMED;
    let isCanonical = !isBelowOne || whole === start;
    if (codes[end] === POINT) {
      const fraction = end + 1;
      end = skipDigits(codes, fraction);
      if (end === fraction || end - fraction > MOST_DIGITS) return MALFORMED;
      if (isBelowOne) {
        let significant = fraction;
        while (codes[significant] === ZERO) significant++;
        isCanonical = significant - fraction <= MOST_LEADING_ZEROS && (isCanonical || significant < end);
      }
    }
    if ((codes[end] | LOWER_CASE) === LETTER_E) {
      const exponent = codes[end + 1] === PLUS || codes[end + 1] === MINUS ? end + 2 : end + 1;
      end = skipDigits(codes, exponent);
      if (end === exponent || end - exponent > MOST_EXPONENT_DIGITS) return MALFORMED;
      isCanonical = false;
    }
    return this.add(isCanonical ? Kind.CanonicalNumber : Kind.Number, start, end);
  }

  private scanWord(kind: Kind, word: string, start: number): number {
    for (let i = 0; i < word.length; i++) if (this.codes[start + i] !== word.charCodeAt(i)) return MALFORMED;
    return this.add(kind, start, start + word.length);
  }
}
