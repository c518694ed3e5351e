import {
  type AggregateCall,
  BIGINT,
  BOOLEAN,
  type Field,
  rowType,
  StreamplanError,
  type WindowProperty,
} from '../../../../schema';
import { type Accumulator, compileAggregator } from '../../accumulators';
import type { KeySelector } from '../../../expressions/keys';
import type { RowShape } from '../../../expressions/packing';
import type { OperatorContext } from '../../../contracts/operator';
import type { KeyNumbering } from '../../../state/state';
import { INSERT, isRetraction, type Row, type RowKind, type Value } from '../../../values/value';
import type { WindowClock } from './window-clock';

/** The aggregates of one key over one stretch of time. What they hold outside the accumulator, if anything, is under `id`. */
export type Group = readonly [
  accumulator: Accumulator,
  id: readonly [key: Value, time: number, isTotal: boolean] | null,
];

export interface Groups {
  readonly isMergeable: boolean;
  readonly shape: RowShape;
  /** The columns of a key that the node groups by. A session's start can follow them. */
  readonly groupingIn: (key: Value) => Value;
  /** The arguments must tell the group from every other that exists. */
  readonly create: (key: Value, time: number, isTotal: boolean) => Group;
  readonly add: (group: Group, kind: RowKind, row: Row) => void;
  readonly merge: (into: Group, from: Group) => void;
  /** Emits the result for a window, unless all of its rows were taken back. */
  readonly emit: (group: Group, key: Value, start: number, end: number) => void;
  /** For the id of a group, if groups have one. */
  readonly numbering?: KeyNumbering;
  /** Absent if groups leave nothing behind. */
  readonly drop?: (group: Group) => void;
}

export interface GroupsSpec {
  readonly calls: readonly AggregateCall[];
  readonly properties: readonly WindowProperty[];
  readonly retracts: boolean;
  readonly inputFields: readonly Field[];
  readonly key: KeySelector;
  /** The code for the output's first columns, given `key`. */
  readonly keyColumns: readonly string[];
  readonly clock: WindowClock;
}

export function compileGroups(spec: GroupsSpec, context: OperatorContext): Groups {
  const { calls, inputFields } = spec;
  const keyCode = context.newCode();
  const groupingIn = keyCode.build<Groups['groupingIn']>('key', [`return [${spec.keyColumns.join(', ')}];`]);
  const numbering: KeyNumbering = { key: undefined, number: 0 };
  const { create, add, retract, result, merge, clear, isMergeable, hasViews, width } = compileAggregator({
    calls,
    retractions: calls.map(() => spec.retracts),
    inputFields,
    keyType: rowType([spec.key.type, BIGINT, BOOLEAN].map((type) => ({ name: '', type }))),
    keyWidth: 0,
    placement: { by: 'key', keyIn: (id) => groupingIn((id as Row)[0]) },
    numbering,
    state: context.state.unlisted('aggregateValues'),
    environment: context.environment,
    fail: context.rowFailure(inputFields),
  });

  const code = context.newCode();
  const properties = {
    WindowStart: 'start',
    WindowEnd: 'end',
    SliceEnd: 'end',
    Rowtime: code.call(spec.clock.timeOf, 'end'),
    Proctime: 'null',
  };
  const columns = [
    ...spec.keyColumns,
    ...calls.map((_, i) => `values[${i}]`),
    ...spec.properties.map(({ property }) => properties[property.kind]),
  ];
  if (columns.length !== context.node.fields.length) {
    throw new StreamplanError(
      'invalid',
      `It computes ${columns.length} columns, but its output type has ${context.node.fields.length}.`,
    );
  }
  const rowOf = code.build<(key: Value, values: Row, start: number, end: number) => Row>(
    'key, values, start, end',
    [`return ${code.row(columns)};`],
  );

  return {
    isMergeable,
    groupingIn,
    shape: { columns: [width, hasViews ? { fixed: 3 } : 'any'] },
    create: (key, time, isTotal) => [create(), hasViews ? [key, time, isTotal] : null],
    add: (group, kind, row) =>
      isRetraction(kind) ? retract(group[0], row, group[1]) : add(group[0], row, group[1]),
    merge: (into, from) => merge(into[0], into[1], from[0], from[1]),
    emit(group, key, start, end) {
      if (group[0][0] !== 0) context.emit(INSERT, rowOf(key, result(group[0], group[1]), start, end));
    },
    numbering: hasViews ? numbering : undefined,
    drop: hasViews ? (group) => clear(group[1]) : undefined,
  };
}
