import { type DataType, type Field, rowType } from '../../../schema';
import type { NewCode } from '../../expressions/code';
import { keySelector } from '../../expressions/keys';
import type { StateScope } from '../../state/state';
import type { Row, Value } from '../../values/value';

/** The rows of one input of a join, by join key. `matches` counts a row's matches, where the join needs that. */
export interface StoredRows {
  /** Returns false if the row took the place of another. */
  add(key: Value, row: Row, matches: number): boolean;
  /** Returns false if the row has expired, or never came. */
  remove(key: Value, row: Row): boolean;
  /** The stored row with the same upsert key. */
  replacedBy(key: Value, row: Row): Row | undefined;
  /** This is a write, so it refreshes the row. */
  setMatches(key: Value, row: Row, copies: number, matches: number): void;
  forEach(key: Value, visit: (row: Row, copies: number, matches: number) => void): void;
  some(key: Value, test: (row: Row) => boolean): boolean;
}

/** Most rows have no count of matches, or one copy. Their entry is a plain number: the copies, or minus the matches. */
type Counts = number | readonly [copies: number, matches: number];

function toCounts(copies: number, matches: number): Counts {
  return matches === 0 ? copies : copies === 1 && matches > 0 ? -matches : [copies, matches];
}

function copiesOf(counts: Counts = 0): number {
  return typeof counts !== 'number' ? counts[0] : counts < 0 ? 1 : counts;
}

function matchesOf(counts: Counts = 0): number {
  return typeof counts !== 'number' ? counts[1] : counts < 0 ? -counts : 0;
}

/** Identical rows are one entry with a count, so a repeat refreshes all of its copies. */
function countedRows(state: StateScope, keyType: DataType, fields: readonly Field[]): StoredRows {
  const { needs } = state;
  const rows = state.map<Counts>({ name: 'rows', keyType, memberType: rowType(fields) });
  const write = (key: Value, row: Row, copies: number, matches: number): void =>
    rows.set(key, row, toCounts(copies, matches));
  return {
    add(key, row, matches) {
      const counts = rows.get(key, row);
      needs?.defer();
      write(key, row, copiesOf(counts) + 1, matches);
      return true;
    },
    remove(key, row) {
      const counts = rows.get(key, row);
      needs?.defer();
      if (copiesOf(counts) > 1) write(key, row, copiesOf(counts) - 1, matchesOf(counts));
      else rows.delete(key, row);
      return counts !== undefined;
    },
    replacedBy: () => undefined,
    setMatches: write,
    some: (key, test) => rows.some(key, (row) => test(row as Row)),
    forEach: (key, visit) =>
      rows.forEach(key, (row, counts) => visit(row as Row, copiesOf(counts), matchesOf(counts))),
  };
}

/** One row for each upsert key: a new one replaces the old. */
function keyedRows(
  state: StateScope,
  keyType: DataType,
  fields: readonly Field[],
  upsertKey: readonly number[],
  newCode: NewCode,
): StoredRows {
  const { needs } = state;
  const id = keySelector(fields, upsertKey, newCode);
  const rows = state.map<readonly [row: Row, matches: number]>({
    name: 'rows',
    keyType,
    memberType: id.type,
    shape: { columns: [fields.length, 'any'] },
  });
  return {
    add(key, row, matches) {
      const member = id.of(row);
      const isNew = !rows.get(key, member);
      needs?.dismiss();
      rows.set(key, member, [row, matches]);
      return isNew;
    },
    remove(key, row) {
      const member = id.of(row);
      const wasThere = !!rows.get(key, member);
      needs?.dismiss();
      rows.delete(key, member);
      return wasThere;
    },
    replacedBy: (key, row) => rows.get(key, id.of(row))?.[0],
    setMatches: (key, row, _copies, matches) => rows.set(key, id.of(row), [row, matches]),
    some: (key, test) => rows.some(key, (_, entry) => test(entry[0])),
    forEach: (key, visit) =>
      rows.forEachValue
        ? rows.forEachValue(key, (entry) => visit(entry[0], 1, entry[1]))
        : rows.forEach(key, (_, entry) => visit(entry[0], 1, entry[1])),
  };
}

export function storedRows(
  state: StateScope,
  keyType: DataType,
  fields: readonly Field[],
  upsertKey: readonly number[] | undefined,
  newCode: NewCode,
): StoredRows {
  return upsertKey
    ? keyedRows(state, keyType, fields, upsertKey, newCode)
    : countedRows(state, keyType, fields);
}
