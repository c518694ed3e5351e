// Rows that are kept as their columns, from some position on in an array that many share. That takes a third of the
// memory of an array for each, and the row itself dies young, which costs the garbage collector nothing.
import { type DataType, isInteger, isTimestamp } from '../../schema';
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

/** A NULL row has `undefined` as its first column. */
function packingCode(width: number, code: Code): string {
  const cells = Array.from({ length: width }, (_, i) => `cells[at + ${i}]`);
  const store = code.function('cells, at, row', [
    `if (row === null) return void (${cells.join(' = ')} = undefined);`,
    ...cells.map((cell, i) => `${cell} = row[${i}];`),
  ]);
  const load = code.function('cells, at', [`return cells[at] === undefined ? null : ${code.row(cells)};`]);
  return `width: ${width}, store: ${store}, load: ${load}`;
}

/** Undefined unless there are columns. */
export function compilePacking(width: number | undefined, newCode: NewCode): Packing | undefined {
  if (!width) return undefined;
  const code = newCode();
  return code.evaluate(`{ ${packingCode(width, code)} }`);
}

/** A NULL column compares as zero, which is as good an order as any. */
function stepsCode(types: readonly DataType[], code: Code): string {
  const columns = types.flatMap((type, i) =>
    isInteger(type) || (isTimestamp(type) && type.precision <= 3) ? i : [],
  );
  const terms = columns.slice(0, BELOW).map((column, bit) => {
    const [own, stored] = [`row[${column}]`, `cells[at + ${column}]`];
    return `(+(${own} > ${stored}) << ${bit}) | (+(${own} < ${stored}) << ${BELOW + bit})`;
  });
  return code.function('cells, at, row', [
    `if (row === null || cells[at] === undefined) return ${ALL_ABOVE << BELOW};`,
    `return ${terms.join(' | ') || '0'};`,
  ]);
}

/** The code of a `KeyPacking`. */
export function keyPackingCode(
  types: readonly DataType[],
  equalCode: (type: DataType, a: string, b: string) => string,
  code: Code,
): string {
  const holds = code.function('cells, at, row', [
    'if (row === null || cells[at] === undefined) return row === null && cells[at] === undefined;',
    `return ${types.map((type, i) => equalCode(type, `cells[at + ${i}]`, `row[${i}]`)).join(' && ')};`,
  ]);
  return `{ ${packingCode(types.length, code)}, holds: ${holds}, steps: ${stepsCode(types, code)} }`;
}
