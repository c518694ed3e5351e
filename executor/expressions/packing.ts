// Rows that are kept as their columns, from some position on in an array that many share. That takes a third of the
// memory of an array for each, and the row itself dies young, which costs the garbage collector nothing.
import { type DataType, type Field, isInteger, isTimestamp } from '../../schema';
import type { Value } from '../values/value';
import type { Code, NewCode } from './code';

export interface Packing {
  readonly width: number;
  readonly store: (cells: Value[], at: number, row: Value) => void;
  readonly load: (cells: readonly Value[], at: number) => Value;
}

/** For rows that are also searched for. */
export interface KeyPacking extends Packing {
  readonly holds: (cells: readonly Value[], at: number, row: Value) => boolean;
  /**
   * How the row's ids and times differ from the stored one's. Each such column has a bit that is set if the row is
   * above, and one that is set if it is below, `BELOW` places further up. A NULL row has all of the latter.
   */
  readonly steps: (cells: readonly Value[], at: number, row: Value) => number;
}

export const BELOW = 15;
export const ALL_ABOVE = (1 << BELOW) - 1;

/**
 * The columns of a row, or just their number. Or else what is known of each column: that it is a row of some width,
 * never NULL; that it is such a row which stays the same for as long as the entry exists, and whose last field is not NULL
 * either; that it is a time; or nothing. A time by itself is kept as if it were a column.
 */
export type RowShape = readonly Field[] | number | 'time' | { readonly columns: readonly ColumnShape[] };
type ColumnShape = number | { readonly fixed: number } | 'time' | 'any';

/** What to count times from, given the first. Distances from a very remote one would not be exact. */
export function originFor(first: number): number {
  return Math.abs(first) < 2 ** 51 ? first : 0;
}

/**
 * V8 keeps a small integer in the array itself, and an epoch time in an object of its own. So times are stored as
 * their distance from the first one.
 */
class Origin {
  time = 0;
  private isSet = false;

  distanceTo(time: number): number {
    if (!this.isSet) [this.time, this.isSet] = [originFor(time), true];
    const distance = time - this.time;
    return (distance | 0) === distance ? distance | 0 : distance;
  }
}

/** The code for each column of the stored value, and for the members of a `Packing`. */
function packingCode(
  shapes: readonly ColumnShape[],
  code: Code,
  isRow = true,
): { columns: string[]; members: string } {
  const cells: string[] = [];
  const stores: string[] = [];
  const place = (value: string): string => {
    const cell = `cells[at + ${cells.length}]`;
    cells.push(cell);
    stores.push(`${cell} = ${value};`);
    return cell;
  };
  const placeRow = (value: string, width: number): string =>
    code.row(Array.from({ length: width }, (_, j) => place(`${value}[${j}]`)));
  const columns = shapes.map((shape, i) => {
    const value = isRow ? `row[${i}]` : 'row';
    if (shape === 'any') return place(value);
    if (typeof shape === 'number') return placeRow(value, shape);
    if (shape !== 'time') {
      // Storing a young object again costs a note for the garbage collector.
      stores.push(`if ((cells[at + ${cells.length + shape.fixed - 1}] ?? null) === null) {`);
      const row = placeRow(value, shape.fixed);
      stores.push('}');
      return row;
    }
    const origin = code.bind(new Origin());
    const cell = place(`typeof ${value} === 'number' ? ${origin}.distanceTo(${value}) : ${value}`);
    return `(typeof ${cell} === 'number' ? ${cell} + ${origin}.time : ${cell})`;
  });
  // A NULL row has `undefined` as its first column.
  const load = code.function('cells, at', [
    `return cells[at] === undefined ? null : ${isRow ? code.row(columns) : columns[0]};`,
  ]);
  const store = code.function('cells, at, row', [
    `if (row === null) return void (${cells.join(' = ')} = undefined);`,
    ...stores,
  ]);
  return { columns, members: `width: ${cells.length}, store: ${store}, load: ${load}` };
}

function shapeOf(type: DataType): ColumnShape {
  return isTimestamp(type) ? 'time' : 'any';
}

function columnsOf(shape: RowShape): readonly ColumnShape[] {
  if (shape === 'time') return [shape];
  if (typeof shape === 'number') return Array.from({ length: shape }, () => 'any');
  return 'columns' in shape ? shape.columns : shape.map(({ type }) => shapeOf(type));
}

/** Undefined unless there are columns. */
export function compilePacking(shape: RowShape | undefined, newCode: NewCode): Packing | undefined {
  const columns = columnsOf(shape ?? 0);
  if (columns.length === 0) return undefined;
  const code = newCode();
  return code.evaluate(`{ ${packingCode(columns, code, shape !== 'time').members} }`);
}

/** A NULL column compares as zero, which is as good an order as any. */
function stepsCode(types: readonly DataType[], columns: readonly string[], code: Code): string {
  const ordered = types.flatMap((type, i) => (isInteger(type) || isTimestamp(type) ? i : [])).slice(0, BELOW);
  return code.function('cells, at, row', [
    `if (row === null || cells[at] === undefined) return ${ALL_ABOVE << BELOW};`,
    'let steps = 0, own, stored;',
    ...ordered.map(
      (i, bit) =>
        `own = row[${i}] ?? 0; stored = ${columns[i]} ?? 0; steps |= (+(own > stored) << ${bit}) | (+(own < stored) << ${BELOW + bit});`,
    ),
    'return steps;',
  ]);
}

/** The code of a `KeyPacking`. */
export function keyPackingCode(
  types: readonly DataType[],
  equalCode: (type: DataType, a: string, b: string) => string,
  code: Code,
): string {
  const { columns, members } = packingCode(types.map(shapeOf), code);
  const holds = code.function('cells, at, row', [
    'if (row === null || cells[at] === undefined) return row === null && cells[at] === undefined;',
    `return ${types.map((type, i) => equalCode(type, columns[i], `row[${i}]`)).join(' && ')};`,
  ]);
  return `{ ${members}, holds: ${holds}, steps: ${stepsCode(types, columns, code)} }`;
}
