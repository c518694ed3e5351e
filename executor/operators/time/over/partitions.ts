import { type DataType, functionName, readExpression } from '../../../../schema';
import { type Accumulator, type Aggregator, compileAggregator } from '../../accumulators';
import { ExpressionWriter } from '../../../expressions/compile';
import { rowJoiner } from '../../../expressions/keys';
import type { OperatorContext } from '../../../contracts/operator';
import type { StateScope, ValueState } from '../../../state/state';
import type { QueueState } from '../../../state/timeline';
import { INSERT, type Row, type Value } from '../../../values/value';
import type { Frame, OverSpec } from './frame';
import { POSITIONS, RANKS } from './positions';

type Partition = [accumulator: Accumulator, lastTime: number, rowsSeen: number];

/** A plan refers to the constants among the arguments as columns after those of the input. */
export function constantAppender(
  { constants, groups }: OverSpec,
  width: number,
  context: OperatorContext,
): (row: Row) => Row {
  if (groups[0].aggCalls.every(({ argList }) => argList.every((index) => index < width))) return (row) => row;
  const writer = new ExpressionWriter(context.environment);
  return writer.code.build('row', [
    `return [...row, ${constants.map((json) => writer.writeJson(json)).join(', ')}];`,
  ]);
}

/** Returns a function that sets to NULL each column that no aggregate reads, so that a frame keeps no more alive. */
function operandFilter({ groups }: OverSpec, width: number, context: OperatorContext): (row: Row) => Row {
  const read = groups[0].aggCalls.flatMap(({ argList, filterArg }) => [...argList, filterArg]);
  const columns = Array.from({ length: Math.max(width - 1, ...read) + 1 }, (_, i) =>
    read.includes(i) ? `row[${i}]` : 'null',
  );
  const code = context.newCode();
  const isAnyRead = read.some((index) => index >= 0);
  return code.build('row', [`return ${isAnyRead ? code.row(columns) : code.bind(columns.map(() => null))};`]);
}

/** @param retracts Whether rows also leave the frame. */
export function frameAggregator(
  spec: OverSpec,
  retracts: boolean,
  keyType: DataType,
  state: StateScope,
  context: OperatorContext,
): Aggregator {
  const [{ aggCalls, orderBy }] = spec.groups;
  return compileAggregator({
    calls: aggCalls.map((call) =>
      RANKS.has(functionName(call)) ? { ...call, argList: [orderBy.fields[0].index] } : call,
    ),
    retractions: aggCalls.map(() => retracts),
    inputFields: [
      ...context.inputFields[0],
      ...spec.constants.map((json) => ({ name: 'constant', type: readExpression(json).type })),
    ],
    keyType,
    keyWidth: 0,
    state,
    definitions: POSITIONS,
    environment: context.environment,
    fail: context.rowFailure(),
  });
}

/** The running aggregates of each partition, and the rows of its frame if that is bounded. */
export class Partitions {
  private readonly aggregator: Aggregator;
  private readonly partitions: ValueState<Partition>;
  /** By time under RANGE, and by number under ROWS. */
  private readonly frames?: QueueState<Row>;
  private readonly withConstants: (row: Row) => Row;
  private readonly operandsOnly: (row: Row) => Row;
  private readonly join: (row: Row, results: Row) => Row;

  constructor(
    spec: OverSpec,
    private readonly frame: Frame,
    keyType: DataType,
    state: StateScope,
    private readonly context: OperatorContext,
  ) {
    const [fields] = context.inputFields;
    const [{ aggCalls }] = spec.groups;
    const isBounded = frame.reach < Infinity;
    this.aggregator = frameAggregator(spec, isBounded, keyType, state, context);
    this.partitions = state.value({
      name: 'partitions',
      keyType,
      shape: { columns: [this.aggregator.width, 'time', 'any'] },
    });
    if (isBounded) this.frames = context.state.queue({ name: 'frameRows', keyType });
    this.withConstants = constantAppender(spec, fields.length, context);
    this.operandsOnly = operandFilter(spec, fields.length, context);
    this.join = rowJoiner(fields.length, aggCalls.length, context.newCode);
  }

  /** The time of the last row that was emitted for the key. */
  lastTime(key: Value): number {
    return this.partitions.get(key)?.[1] ?? -Infinity;
  }

  /** Moves the frame on to end with these rows, and emits each of them with the result. */
  advance(key: Value, time: number, peers: readonly Row[]): void {
    const { add, retract, result, create } = this.aggregator;
    const partition = this.partitions.get(key) ?? [create(), time, 0];
    const accumulator = partition[0];
    partition[1] = time;
    partition[2] += peers.length;
    const position = this.frame.isRows ? partition[2] : time;
    this.frames?.dropThrough(key, position - this.frame.reach - 1, (old) => retract(accumulator, old, key));
    for (const row of peers) {
      const operands = this.withConstants(row);
      add(accumulator, operands, key);
      this.frames?.add(key, position, this.operandsOnly(operands));
    }
    this.partitions.set(key, partition);
    const results = result(accumulator, key);
    for (const row of peers) this.context.emit(INSERT, this.join(row, results));
  }

  forget(key: Value): void {
    this.partitions.delete(key);
    this.frames?.dropThrough(key, Infinity);
    this.aggregator.clear(key);
  }
}
