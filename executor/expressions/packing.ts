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

/** The columns of a row, or just their number. */
export type RowShape = readonly Field[] | number;

/**
 * V8 keeps a small integer in the array itself, and an epoch time in an object of its own. So times are stored as
 * their distance from the first one.
 */
class Origin {
  time = 0;
  private isSet = false;

  distanceTo(time: number): number {
    if (!this.isSet) [this.time, this.isSet] = [time, true];
    const distance = time - this.time;
    return (distance | 0) === distance ? distance | 0 : distance;
  }
}

/** The code for each column of the stored row, and for the members of a `Packing`. */
function packingCode(
  types: readonly (DataType | undefined)[],
  code: Code,
): { columns: string[]; members: string } {
  const cells = types.map((_, i) => `cells[at + ${i}]`);
  const origins = types.map((type) => type && isTimestamp(type) && code.bind(new Origin()));
  const columns = cells.map((cell, i) =>
    origins[i] ? `(typeof ${cell} === 'number' ? ${cell} + ${origins[i]}.time : ${cell})` : cell,
  );
  const stored = origins.map((origin, i) =>
    origin ? `typeof row[${i}] === 'number' ? ${origin}.distanceTo(row[${i}]) : row[${i}]` : `row[${i}]`,
  );
  // A NULL row has `undefined` as its first column.
  const store = code.function('cells, at, row', [
    `if (row === null) return void (${cells.join(' = ')} = undefined);`,
    ...cells.map((cell, i) => `${cell} = ${stored[i]};`),
  ]);
  const load = code.function('cells, at', [`return cells[at] === undefined ? null : ${code.row(columns)};`]);
  return { columns, members: `width: ${types.length}, store: ${store}, load: ${load}` };
}

/** Undefined unless there are columns. */
export function compilePacking(shape: RowShape | undefined, newCode: NewCode): Packing | undefined {
  const types =
    typeof shape === 'number'
      ? Array.from({ length: shape }, () => undefined)
      : (shape ?? []).map(({ type }) => type);
  if (types.length === 0) return undefined;
  const code = newCode();
  return code.evaluate(`{ ${packingCode(types, code).members} }`);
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
  const { columns, members } = packingCode(types, code);
  const holds = code.function('cells, at, row', [
    'if (row === null || cells[at] === undefined) return row === null && cells[at] === undefined;',
    `return ${types.map((type, i) => equalCode(type, columns[i], `row[${i}]`)).join(' && ')};`,
  ]);
  return `{ ${members}, holds: ${holds}, steps: ${stepsCode(types, columns, code)} }`;
}
