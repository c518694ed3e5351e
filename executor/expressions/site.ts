import {
  type Call,
  type DataType,
  describeType,
  type Expression,
  type InputRef,
  type NameWith,
  type SCALAR_FUNCTIONS,
  StreamplanError,
} from '../../schema';
import { lengthOf } from '../values/characters';
import type { TimeZone } from '../values/time-zone';
import type { Value } from '../values/value';
import type { NodeFunctions } from './callee';
import type { Code } from './code';

/** What an expression can know of the job besides its row. */
export interface Environment {
  readonly clock: { readonly now: number };
  readonly timeZone: TimeZone;
  /** The watermark that has reached the operator. Absent where an expression is not inside one. */
  readonly watermark?: () => number;
  /** The operator's, for an expression that remembers something between rows. */
  readonly variables?: <V extends Record<string, Value>>(name: string, initial: V) => V;
  /** Loads the user's functions. */
  readonly functions?: () => NodeFunctions;
  newCode(): Code;
}

/** Writes JavaScript expressions into one function. */
export interface Writer {
  readonly code: Code;
  readonly environment: Environment;
  /** The code for a column of the input. */
  readonly column: (reference: InputRef) => string;
  /** The code for an expression's value. It is safe to use as an operand, and to evaluate once. */
  write(expression: Expression): string;
}

/** Writes the code for one call. It runs once, when the job starts. */
export type Implementation = (call: Call, writer: Writer) => string;

type Definitions = typeof SCALAR_FUNCTIONS;

/** An implementation for each signature of each function that a plan can hold. */
export type Implementations = Record<NameWith<Definitions, { signature: unknown }>, Implementation> & {
  [Name in NameWith<Definitions, { overloads: unknown }>]: Record<
    keyof Definitions[Name]['overloads'],
    Implementation
  >;
};
export type ImplementationTable = Partial<Implementations>;

export type Operation = (...operands: never[]) => Value;

export function cannotTake({ name, operands }: Call): StreamplanError {
  return new StreamplanError(
    'unsupported',
    `${name} of (${operands.map(({ type }) => describeType(type)).join(', ')}) is not supported.`,
  );
}

/** Evaluates the operands in order, and is NULL at the first NULL. `body` gets a name for each value. */
export function unlessNull(
  operands: readonly Expression[],
  writer: Writer,
  body: (values: string[]) => string,
): string {
  const checks: string[] = [];
  const values = operands.map((operand) => {
    const value = writer.write(operand);
    if (operand.kind === 'symbol' || (operand.kind === 'literal' && operand.value !== null)) return value;
    const name = writer.code.temporary();
    checks.push(`(${name} = ${value}) === null`);
    return name;
  });
  return checks.length === 0 ? `(${body(values)})` : `(${checks.join(' || ')} ? null : ${body(values)})`;
}

/** A function that is NULL if any operand is, with its operation chosen from the call's types and literals. */
export function strictBy(choose: (call: Call, environment: Environment) => Operation): Implementation {
  return (call, writer) => {
    const operation = choose(call, writer.environment);
    return unlessNull(call.operands, writer, (values) => writer.code.call(operation, ...values));
  };
}

/** A function that is NULL if any operand is. */
export function strict(operation: Operation): Implementation {
  return strictBy(() => operation);
}

/** A function that sees NULL operands itself. */
export function lenientBy(choose: (call: Call, environment: Environment) => Operation): Implementation {
  return (call, writer) =>
    writer.code.call(
      choose(call, writer.environment),
      ...call.operands.map((operand) => writer.write(operand)),
    );
}

/** What a table has for the symbol at a position among the operands. */
export function bySymbol<T>(call: Call, position: number, table: Readonly<Record<string, T>>): T {
  const operand = call.operands.at(position);
  if (operand?.kind !== 'symbol') throw cannotTake(call);
  if (Object.hasOwn(table, operand.value)) return table[operand.value];
  throw new StreamplanError('unsupported', `${call.name} with ${operand.value} is not supported here.`);
}

/** The expression with a CAST around it. */
export function castTo(operand: Expression, type: DataType): Expression {
  return { kind: 'call', name: 'CAST', operands: [operand], type };
}

/** Reads the pattern at a position among the operands: a literal now, so that a job with a bad one never starts. */
export function patternReader<T>(
  call: Call,
  position: number,
  read: (pattern: string) => T,
): (pattern: string) => T {
  const operand = call.operands.at(position);
  if (operand?.kind !== 'literal' || operand.value === null) return lastResult(read);
  const result = read(String(operand.value));
  return () => result;
}

/** For a function that answers a malformed pattern with NULL or FALSE. One that only we lack stays an error. */
export function lenientPatternReader<T>(
  call: Call,
  position: number,
  read: (pattern: string) => T,
): (pattern: string) => T | undefined {
  return patternReader(call, position, (pattern) => {
    try {
      return read(pattern);
    } catch (error) {
      if (error instanceof StreamplanError && error.code === 'invalid') return undefined;
      throw error;
    }
  });
}

/** Remembers the last result, for a pattern that is the same on most rows. */
export function lastResult<T>(compute: (key: string) => T): (key: string) => T {
  let last: { key: string; result: T } | undefined;
  return (key) => {
    if (last?.key !== key) last = { key, result: compute(key) };
    return last.result;
  };
}

/** Comparing two substrings is a call into V8's runtime, which costs a good part of parsing one of this length. */
const WORTH_COMPARING = 128;

/**
 * Lets all of a node's calls with the same first operand share one parser, so that a row's text is parsed once.
 * A call's function gives that parser, after it has read the text.
 */
export function sharedParser<Parser extends { read(text: string): void }>(
  create: () => Parser,
): (call: Call, environment: Environment) => (text: string) => Parser {
  const byNode = new WeakMap<Environment, Map<string, { readonly parser: Parser; text?: string }>>();
  return ({ operands }, environment) => {
    const byOperand = byNode.get(environment) ?? new Map<string, { parser: Parser; text?: string }>();
    const key = JSON.stringify(operands[0]);
    // The first call is the one that usually meets a new text.
    const shortestCompared = byOperand.has(key) ? 0 : WORTH_COMPARING;
    const last = byOperand.get(key) ?? { parser: create(), text: undefined };
    byNode.set(environment, byOperand.set(key, last));
    return (text) => {
      if (lengthOf(text) < shortestCompared || text !== last.text) {
        last.parser.read(text);
        last.text = text;
      }
      return last.parser;
    };
  };
}
