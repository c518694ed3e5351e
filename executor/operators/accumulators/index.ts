import {
  type AggregateCall,
  type DataType,
  type Field,
  readReference,
  readType,
  StreamplanError,
} from '../../../schema';
import type { KeyNumbering, Placement, StateDescriptor, StateScope } from '../../state/state';
import type { Entry, Row, Value } from '../../values/value';
import { guarded, type RowFailure } from '../../expressions/compile';
import type { Environment } from '../../expressions/site';
import { BITMAPS } from './bitmaps';
import { COLLECTIONS } from './collections';
import type {
  Accumulators,
  AggregateCode,
  AggregateDefinition,
  AggregateSite,
  AggregateTable,
  MergeSource,
  View,
} from './definition';
import { distinctly } from './distinct';
import { EXTREMES } from './extremes';
import { PICKS } from './picks';
import { STATISTICS } from './statistics';
import { SUMS } from './sums';
import { userAggregate } from './user';

const BUILT_IN: Accumulators<'anywhere'> = {
  ...SUMS,
  ...EXTREMES,
  ...PICKS,
  ...COLLECTIONS,
  ...STATISTICS,
  ...BITMAPS,
};
export const AGGREGATES: ReadonlyMap<string, AggregateDefinition> = new Map(Object.entries(BUILT_IN));

/** The state of one group. Its first slot counts the group's rows. */
export type Accumulator = [rows: number, ...Value[]];

/** A group with all that it holds, as one value. This is what passes between the phases of an aggregate. */
export type PartialAggregate = readonly [
  accumulator: Accumulator,
  views: readonly (readonly Entry[])[],
  distinctValues: readonly (readonly Entry[])[],
];

/** All the aggregates of a node, as a few generated functions over one flat accumulator. */
export interface Aggregator {
  /** The length of an accumulator. */
  readonly width: number;
  readonly create: () => Accumulator;
  readonly add: (accumulator: Accumulator, row: Row, key: Value) => void;
  readonly retract: (accumulator: Accumulator, row: Row, key: Value) => void;
  /** The columns of the key, and then the aggregates. */
  readonly result: (accumulator: Accumulator, key: Value) => Row;
  /** Whether groups hold anything outside their accumulators. If not, only `result` looks at a key. */
  readonly hasViews: boolean;
  /** Drops what the group holds outside its accumulator. */
  readonly clear: (key: Value) => void;
  /** Whether `merge` and `absorb` can be used. */
  readonly isMergeable: boolean;
  /** Adds one group to another, as if its rows came after the other's. `from` is left as it is. */
  readonly merge: (into: Accumulator, intoKey: Value, from: Accumulator, fromKey: Value) => void;
  /** Takes a group out of the state. Distinct values that have a scope of their own stay. */
  readonly detach: (accumulator: Accumulator, key: Value) => PartialAggregate;
  /** Merges a group that an aggregator with the same calls has detached. */
  readonly absorb: (into: Accumulator, key: Value, partial: PartialAggregate) => void;
}

export interface AggregatorSpec {
  readonly calls: readonly AggregateCall[];
  /** By call. */
  readonly retractions: readonly boolean[];
  readonly inputFields: readonly Field[];
  readonly keyType: DataType;
  readonly keyWidth: number;
  /** Of its tables, if their key is not the operator's. */
  readonly placement?: Placement;
  readonly numbering?: KeyNumbering;
  readonly state: StateScope;
  /** What the names of its tables begin with, if it shares the scope with another aggregator. */
  readonly stateName?: string;
  /** For the values that DISTINCT has seen, if they are to outlive `detach`. */
  readonly distinctState?: StateScope;
  /** Aggregates that only this caller has, or that it computes in its own way. */
  readonly definitions?: AggregateTable;
  readonly environment: Environment;
  readonly fail: RowFailure;
}

function definitionOf(call: AggregateCall, further: AggregateTable = {}): AggregateDefinition {
  const reference = readReference(call);
  const { name } = reference;
  if (call.approximate) throw new StreamplanError('unsupported', `An approximate ${name} is not supported.`);
  if (reference.userFunction) return userAggregate(reference);
  if (Object.hasOwn(further, name)) return further[name];
  const definition = AGGREGATES.get(name);
  if (!definition) throw new StreamplanError('unsupported', `The aggregate ${name} is not supported.`);
  return definition;
}

const NO_VIEWS: readonly Entry[][] = [];

function entriesOf(views: readonly View[], key: Value): readonly Entry[][] {
  if (views.length === 0) return NO_VIEWS;
  return views.map((view) => {
    const entries: Entry[] = [];
    const collect = (member: Value, value: Value): boolean => entries.push([member, value]) > 0;
    if ('scan' in view) view.scan(key, collect);
    else view.forEach(key, collect);
    return entries;
  });
}

interface Generated extends Pick<Aggregator, 'create' | 'add' | 'retract' | 'result'> {
  readonly combine: (into: Accumulator, key: Value, ...partial: PartialAggregate) => void;
}

export function compileAggregator(spec: AggregatorSpec): Aggregator {
  const {
    calls,
    inputFields,
    keyType,
    keyWidth,
    placement,
    numbering,
    state,
    stateName = 'aggregates',
    distinctState,
    environment,
  } = spec;
  const code = environment.newCode();
  const initial = ['0'];
  const views: View[] = [];
  const distinctViews: View[] = [];

  const parts = calls.map((call, i): AggregateCode => {
    const siteWith = (scope: StateScope, list: View[]): AggregateSite => {
      const keep = <Kept extends View>(view: Kept): Kept => {
        list.push(view);
        return view;
      };
      const table = (name: string): StateDescriptor => ({
        name: `${stateName}.${i}.${name}`,
        keyType,
        placement,
        numbering,
      });
      return {
        code,
        environment,
        operandTypes: call.argList.map((index) => inputFields[index].type),
        type: readType(call.type),
        retracts: spec.retractions[i],
        ignoresNulls: call.ignoreNulls,
        slot: (value) => `accumulator[${initial.push(value) - 1}]`,
        map: (name, memberType, isSeldomListed) =>
          keep(scope.map({ ...table(name), memberType, isSeldomListed })),
        sorted: (name, compare) => keep(scope.sorted({ ...table(name), compare })),
      };
    };
    const plain = definitionOf(call, spec.definitions)(siteWith(state, views));
    return call.distinct ? distinctly(plain, siteWith(distinctState ?? state, distinctViews)) : plain;
  });

  const update = (step: 'add' | 'retract'): string => {
    const statements = calls.map(({ argList, filterArg }, i) => {
      const operands = argList.map((index) => `row[${index}]`);
      const tests = [
        ...(filterArg < 0 ? [] : [`row[${filterArg}] === true`]),
        ...(parts[i].takesNulls ? [] : operands.map((operand) => `${operand} !== null`)),
      ];
      return `if (${tests.join(' && ') || 'true'}) { ${parts[i][step](...operands)} }`;
    });
    return code.function('accumulator, row, key', [
      `accumulator[0]${step === 'add' ? '++' : '--'};`,
      ...guarded(code, statements, spec.fail),
    ]);
  };
  const source: MergeSource = {
    slot: (ours) => ours.replace('accumulator', 'from'),
    entries: (view) =>
      views.includes(view)
        ? `views[${views.indexOf(view)}]`
        : `distinctValues[${distinctViews.indexOf(view)}]`,
  };
  const keyColumns = keyWidth === 1 ? ['key'] : Array.from({ length: keyWidth }, (_, i) => `key[${i}]`);
  const functions = [
    `create: ${code.function('', [`return ${code.row(initial)};`])}`,
    `add: ${update('add')}`,
    `retract: ${update('retract')}`,
    `result: ${code.function('accumulator, key', [`return ${code.row([...keyColumns, ...parts.map((part) => part.result())])};`])}`,
    `combine: ${code.function('accumulator, key, from, views, distinctValues', ['accumulator[0] += from[0];', ...parts.flatMap((part) => part.merge?.(source) ?? [])])}`,
  ];
  const { combine, ...generated } = code.evaluate<Generated>(`{\n${functions.join(',\n')}\n}`);
  const allViews = [...views, ...distinctViews];
  const detachedDistinctViews = distinctState ? [] : distinctViews;
  return {
    ...generated,
    width: initial.length,
    hasViews: allViews.length > 0,
    clear: (key) => allViews.forEach((view) => view.clear(key)),
    isMergeable: parts.every((part) => part.merge),
    merge: (into, intoKey, from, fromKey) =>
      combine(into, intoKey, from, entriesOf(views, fromKey), entriesOf(distinctViews, fromKey)),
    detach(accumulator, key) {
      const partial = [accumulator, entriesOf(views, key), entriesOf(detachedDistinctViews, key)] as const;
      for (const view of distinctState ? views : allViews) view.clear(key);
      return partial;
    },
    absorb: (into, key, partial) => combine(into, key, ...partial),
  };
}
