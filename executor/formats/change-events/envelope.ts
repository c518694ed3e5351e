import { quote, StreamplanError, STRING } from '../../../schema';
import { OPEN_ARRAY, QUOTE } from '../../values/ascii';
import type { Row, Value } from '../../values/value';
import type { JsonCursor } from '../json/cursor';
import type { JsonReaders } from '../json/readers';
import { arrayReader, container, type ObjectRules, type ObjectShape, type Shape } from '../json/shape';

/** The columns that an update has changed. The others are undefined. */
export type PartialRow = readonly (Value | undefined)[];

/** An object that is read as a row of these keys' values, in this order. One that is absent is NULL. */
export function envelope(parts: Readonly<Record<string, Shape>>): ObjectRules {
  const members = Object.entries(parts).map(([name, shape]) => ({ name, shape }));
  return { members, columns: [...members.keys()] };
}

function readText(cursor: JsonCursor): string | null {
  if (cursor.peek() !== QUOTE) return cursor.acceptNull() ? null : cursor.compactText();
  cursor.string();
  return cursor.text();
}

/** Any value, as the file spells it. */
export const TEXT: Shape = { kind: 'scalar', type: STRING, read: readText };

function misshapen(key: string, found: string, expected: string): never {
  throw new StreamplanError('data', `The event's "${key}" is ${quote(found)}, not ${expected}.`, {
    hint: "Check that the table's 'format' is that of the tool that wrote the file.",
  });
}

export function objectAt(key: string, rules: ObjectRules, readers: JsonReaders): ObjectShape {
  return readers.object(rules, (cursor) => misshapen(key, cursor.compactText(), 'an object'));
}

/** Its value goes through `withoutNulls`. */
export function objectsAt(key: string, rules: ObjectRules, readers: JsonReaders): Shape {
  const element = objectAt(key, rules, readers);
  const read = container(OPEN_ARRAY, arrayReader(element.read), (cursor) =>
    misshapen(key, cursor.compactText(), 'an array'),
  );
  return { kind: 'array', element, read };
}

export function withoutNulls(key: string, objects: Value): readonly Row[] | null {
  if ((objects as Row | null)?.includes(null)) misshapen(key, 'null', 'an object');
  return objects as readonly Row[] | null;
}

export function required<T>(part: T | null | undefined, key: string, hint?: string): T {
  if (part !== null && part !== undefined) return part;
  throw new StreamplanError('data', `The event has no "${key}".`, { hint });
}

export function unknownOperation(key: string, value: string, known: string): StreamplanError {
  return new StreamplanError('data', `The event's "${key}" is ${quote(value)}, not one of ${known}.`, {
    hint: "To skip such events, set the format's 'ignore-parse-errors' to 'true'.",
  });
}

/** The row before an update, from the columns that it changed. */
export function rowBefore(changed: PartialRow, after: Row): Row {
  return after.map((value, i) => (changed[i] === undefined ? value : changed[i]));
}
