import type { AGGREGATE_FUNCTIONS, DataType, NameWith } from '../../../schema';
import type { MapState, SortedState } from '../../state/state';
import type { Value } from '../../values/value';
import type { Code } from '../../expressions/code';
import type { Comparator } from '../../expressions/ordering';
import type { Environment } from '../../expressions/site';

/** State for what grows with a group, outside its accumulator. */
export type View = MapState<Value> | SortedState<Value>;

/** One aggregate call, as its definition sees it. */
export interface AggregateSite {
  readonly code: Code;
  readonly environment: Environment;
  readonly operandTypes: readonly DataType[];
  readonly type: DataType;
  /** Whether `retract` will be used. */
  readonly retracts: boolean;
  /** Whether the call has IGNORE NULLS. */
  readonly ignoresNulls: boolean;
  /** Reserves a place in the group's accumulator, and returns the code for it. */
  readonly slot: (initial: string) => string;
  /** State for what grows with a group, under a name that is unique in the call. Generated code has the group's key in `key`. */
  map<V extends Value>(name: string, memberType: DataType, isSeldomListed?: boolean): MapState<V>;
  sorted<V extends Value>(name: string, compare: Comparator): SortedState<V>;
}

/** The other group of a merge. */
export interface MergeSource {
  /** The code for its value of one of our slots. */
  slot(ours: string): string;
  /** The code for its part of one of our maps, as an array of `[member, value]`. */
  entries(view: View): string;
}

/** The code of an aggregate. `add` and `retract` are statements over names that hold the operands. */
export interface AggregateCode {
  /** Rows with a NULL operand are skipped unless this is set. */
  readonly takesNulls?: boolean;
  add(...operands: string[]): string;
  retract(...operands: string[]): string;
  result(): string;
  /** Statements that take in another group. Absent if the result depends on the order of single rows. */
  readonly merge?: (from: MergeSource) => string;
}

export type AggregateDefinition = (site: AggregateSite) => AggregateCode;
export type AggregateTable = Readonly<Record<string, AggregateDefinition>>;
/** An entry for each built-in aggregate that is executed in this way. */
export type Accumulators<Execution> = Record<
  NameWith<typeof AGGREGATE_FUNCTIONS, { execution: Execution }>,
  AggregateDefinition
>;
