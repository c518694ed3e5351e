// What a table expects of a JSON value. Each part of a shape has a reader, which takes any spelling from a cursor and
// alone reports errors. The scanner follows the same shape, and defers to the reader for what is not usual.
import type { DataType } from '../../../schema';
import type { NewCode } from '../../expressions/code';
import { CLOSE_ARRAY, CLOSE_OBJECT } from '../../values/ascii';
import type { Row, RowKind, Value } from '../../values/value';
import type { JsonCursor, ValueReader } from './cursor';

export type Shape = ScalarShape | ObjectShape | CollectionShape;

interface AnyShape {
  readonly read: ValueReader;
  /** Whether nothing uses more of the value than whether it is NULL. It is checked all the same. */
  readonly isUnread?: boolean;
}

export interface ScalarShape extends AnyShape {
  readonly kind: 'scalar';
  /** Whether the value may go into state. */
  readonly isKept?: boolean;
  readonly type: DataType;
}

export interface CollectionShape extends AnyShape {
  readonly kind: 'array' | 'map';
  readonly element: Shape;
}

export interface Member {
  readonly name: string;
  /** Without one, the key is known and its value is skipped. */
  readonly shape?: Shape;
}

/** Sees the keys of an object that are no member. */
export interface KeyWatch {
  readonly see: (key: string) => void;
  readonly isOver: () => boolean;
}

/** How an object becomes a row. */
export interface ObjectRules {
  readonly members: readonly Member[];
  /** The member of each value of the row. */
  readonly columns: readonly number[];
  /** Whether a member that is absent is undefined rather than NULL. */
  readonly isPartial?: boolean;
  /** Throws for a member that is absent. All members then have a shape. */
  readonly onMissing?: (member: number) => never;
  /** Told of an object that has keys, none of which is a member. */
  readonly onUnknown?: (cursor: JsonCursor, start: number) => void;
  readonly keyWatch?: KeyWatch;
  /** Looks again at the object, which starts at `start`, if its row seems to need that. It leaves the cursor after it. */
  readonly review?: {
    readonly isDue: (row: Row) => boolean;
    readonly run: (cursor: JsonCursor, start: number) => void;
  };
}

export interface ObjectShape extends AnyShape, ObjectRules {
  readonly kind: 'object';
}

/** One object of a file or of a message, and the rows that it stands for. */
export interface RecordShape {
  readonly object: ObjectShape;
  /** Only a changelog format adds kinds. */
  readonly addRows: (value: Row, rows: Row[], kinds: RowKind[]) => void;
  /** Decides by some members, which are texts. The others need not fit their shapes in a record that is not wanted. */
  readonly filter?: { readonly object: ObjectShape; readonly isWanted: (texts: Row) => boolean };
}

/** Reads one record, whose opening brace is next, into a batch. */
export type RecordReader = (cursor: JsonCursor, rows: Row[], kinds: RowKind[]) => void;

export function recordReader({ object, addRows, filter }: RecordShape): RecordReader {
  return (cursor, rows, kinds) => {
    const start = cursor.position;
    if (filter && !filter.isWanted(filter.object.read(cursor) as Row)) return;
    cursor.position = start;
    addRows(object.read(cursor) as Row, rows, kinds);
  };
}

/** Reads a value that is of another kind than expected, or throws. */
export type Mismatch = (cursor: JsonCursor) => null;

/** Reads an object, an array or a map with `read` if that is next. */
export function container(opener: number, read: ValueReader, mismatch: Mismatch): ValueReader {
  return (cursor) => {
    if (cursor.peek() === opener) return read(cursor);
    return cursor.acceptNull() ? null : mismatch(cursor);
  };
}

// Each of the following reads a value whose opening mark is next.

export function objectReader(rules: ObjectRules, newCode: NewCode): ValueReader {
  const { members, columns, isPartial, onMissing, onUnknown, keyWatch, review } = rules;
  const code = newCode();
  const keys = members.map(({ name }) => Buffer.from(name));
  const positions = new Map(members.map(({ name }, position) => [name, position]));
  const lookUp = (key: string): number => {
    if (!positions.has(key)) keyWatch?.see(key);
    return positions.get(key) ?? -1;
  };
  // Keys mostly come in the table's order, and then none has to be decoded.
  const findKey = (cursor: JsonCursor, expected: number): number =>
    expected < keys.length && !cursor.hasEscapes && cursor.is(keys[expected])
      ? expected
      : lookUp(cursor.text());
  const read = members.flatMap(({ shape }, i) => (shape ? { i, reader: shape.read } : []));
  return code.build('cursor', [
    ...read.map(({ i }) => `let v${i}${isPartial || onMissing ? '' : ' = null'};`),
    'let next = 0;',
    'const start = cursor.position++;',
    `const hasKeys = !cursor.accept(${CLOSE_OBJECT});`,
    'if (hasKeys) do {',
    '  cursor.key();',
    `  const position = ${code.call(findKey, 'cursor', 'next')};`,
    '  if (position >= 0) next = position + 1;',
    '  switch (position) {',
    ...read.map(({ i, reader }) => `    case ${i}: v${i} = ${code.call(reader, 'cursor')}; break;`),
    '    default: cursor.skip();',
    '  }',
    `} while (cursor.hasMore(${CLOSE_OBJECT}));`,
    ...(onMissing ? read.map(({ i }) => `if (v${i} === undefined) ${code.call(onMissing, `${i}`)};`) : []),
    ...(onUnknown ? [`if (next === 0 && hasKeys) ${code.call(onUnknown, 'cursor', 'start')};`] : []),
    `const row = ${code.row(columns.map((i) => `v${i}`))};`,
    ...(review
      ? [`if (${code.call(review.isDue, 'row')}) ${code.call(review.run, 'cursor', 'start')};`]
      : []),
    'return row;',
  ]);
}

export function arrayReader(element: ValueReader): ValueReader {
  return (cursor) => {
    const items: Value[] = [];
    cursor.position++;
    if (cursor.accept(CLOSE_ARRAY)) return items;
    do items.push(element(cursor));
    while (cursor.hasMore(CLOSE_ARRAY));
    return items;
  };
}

export function mapReader(value: ValueReader): ValueReader {
  return (cursor) => {
    const entries = new Map<string, Value>();
    cursor.position++;
    if (cursor.accept(CLOSE_OBJECT)) return [];
    do {
      cursor.key();
      entries.set(cursor.text(), value(cursor));
    } while (cursor.hasMore(CLOSE_OBJECT));
    return [...entries];
  };
}
