import {
  type Call,
  type DataType,
  describeTypeWithArticle,
  type Expression,
  isText,
  quote,
  readJsonPath,
  StreamplanError,
} from '../../../schema';
import { parseValue } from '../../values/literal';
import type { Value } from '../../values/value';
import {
  bySymbol,
  cannotTake,
  castTo,
  type Environment,
  type Implementation,
  type ImplementationTable,
  lenientBy,
  patternReader,
  sharedParser,
  strictBy,
  unlessNull,
} from '../site';
import { isScalar, type Json, printJson } from './document';
import { JsonOutline, ROOT } from './outline';
import { type Route, routeOf, selectIn } from './select';

/** A query often takes several values from one document. */
const outlineReader = sharedParser(() => new JsonOutline());

/** Follows the path of one call. */
class Finder {
  /** Whether the last search was lax. That of a document which is `null` never is. */
  isLax = false;
  private readonly outlineOf: (text: string) => JsonOutline;
  private readonly routeOf: (path: string) => Route;

  constructor(
    call: Call,
    environment: Environment,
    private readonly needsContents = false,
  ) {
    this.outlineOf = outlineReader(call, environment);
    this.routeOf = patternReader(call, 1, (path) => routeOf(readJsonPath(path)));
  }

  /** Null if a lax path leads nowhere, and undefined if a strict one does, which is an error. */
  find(text: string, path: string): Json | undefined {
    const route = this.routeOf(path);
    const outline = this.outlineOf(text);
    const isNull = outline.isValid && outline.isNull(ROOT);
    this.isLax = route.isLax && !isNull;
    const found = outline.isValid && !isNull ? selectIn(outline, route, this.needsContents) : undefined;
    return found ?? (this.isLax ? null : undefined);
  }
}

function failure(name: string, path: string, text: string): never {
  throw new StreamplanError('data', `${name} finds no fitting value at ${quote(path)} in ${quote(text)}.`);
}

const exists = strictBy((call, environment) => {
  const finder = new Finder(call, environment);
  const onError =
    call.operands.length < 3
      ? false
      : bySymbol(call, 2, { TRUE: true, FALSE: false, UNKNOWN: null, ERROR: undefined });
  return (text: string, path: string) => {
    const found = finder.find(text, path);
    if (found !== undefined) return found !== null;
    return onError === undefined ? failure(call.name, path, text) : onError;
  };
});

/** The operands after the path come as: NULL, ERROR, or DEFAULT and a value; then EMPTY or ERROR. */
function fallbacksOf(call: Call): Record<string, Expression | undefined> {
  const nothing: Expression = { kind: 'literal', value: null, type: call.type };
  const fallbacks: Record<string, Expression | undefined> = { EMPTY: nothing, ERROR: nothing };
  for (let i = 2; i < call.operands.length; i += 2) {
    const behavior = bySymbol(call, i, { NULL: 'null', ERROR: 'fail', DEFAULT: 'value' });
    const value = behavior === 'value' ? call.operands.at(++i) : nothing;
    if (!value) throw cannotTake(call);
    fallbacks[bySymbol(call, i + 1, { EMPTY: 'EMPTY', ERROR: 'ERROR' })] =
      behavior === 'fail' ? undefined : castTo(value, call.type);
  }
  return fallbacks;
}

function scalarAs(type: DataType): (text: string) => Value {
  if (isText(type)) return (text) => text;
  return (text) => {
    const value = parseValue(text, type);
    if (value !== undefined) return value;
    throw new StreamplanError(
      'data',
      `The JSON value ${quote(text)} is not ${describeTypeWithArticle(type)}.`,
    );
  };
}

const value: Implementation = (call, writer) => {
  const finder = new Finder(call, writer.environment);
  const convert = scalarAs(call.type);
  const { EMPTY, ERROR } = fallbacksOf(call);
  const evaluate = (text: string, path: string, onEmpty?: Value, onError?: Value): Value => {
    const found = finder.find(text, path);
    if (found !== undefined && found !== null && isScalar(found)) {
      return convert(typeof found === 'string' ? found : found.toString());
    }
    const fallback = finder.isLax ? onEmpty : onError;
    return fallback === undefined ? failure(call.name, path, text) : fallback;
  };
  const fallbacks = [EMPTY, ERROR].map((fallback) => (fallback ? writer.write(fallback) : 'undefined'));
  return unlessNull(call.operands.slice(0, 2), writer, (values) =>
    writer.code.call(evaluate, ...values, ...fallbacks),
  );
};

const always = (json: Json): Json => [json];
const unlessArray = (json: Json): Json => (Array.isArray(json) ? json : [json]);

const WRAPPERS = {
  WITHOUT_ARRAY: (json: Json): Json => json,
  WITH_UNCONDITIONAL_ARRAY: always,
  UNCONDITIONAL_ARRAY: always,
  WITH_CONDITIONAL_ARRAY: unlessArray,
  CONDITIONAL_ARRAY: unlessArray,
};

const query = strictBy((call, environment) => {
  const finder = new Finder(call, environment, true);
  const wrap = bySymbol(call, 2, WRAPPERS);
  const [onEmpty, onError] = [3, 4].map((position) =>
    bySymbol<Json | undefined>(call, position, {
      NULL: null,
      EMPTY_ARRAY: [],
      EMPTY_OBJECT: new Map(),
      ERROR: undefined,
    }),
  );
  const { type } = call;
  if (type.kind === 'ARRAY' && !isText(type.element)) throw cannotTake(call);
  const fits = (json: Json): boolean => (type.kind === 'ARRAY' ? Array.isArray(json) : !isScalar(json));
  return (text: string, path: string) => {
    const found = finder.find(text, path);
    const wrapped = wrap(found ?? null);
    const result =
      found !== undefined && found !== null && fits(wrapped) ? wrapped : finder.isLax ? onEmpty : onError;
    if (result === undefined) return failure(call.name, path, text);
    if (type.kind !== 'ARRAY') return result === null ? null : printJson(result);
    return Array.isArray(result)
      ? result.map((item) => (item === null || typeof item === 'string' ? item : printJson(item)))
      : null;
  };
});

type Shape = (outline: JsonOutline) => boolean;

const SHAPES: Readonly<Record<string, Shape>> = {
  VALUE: () => true,
  OBJECT: (outline) => outline.isObject(ROOT),
  ARRAY: (outline) => outline.isArray(ROOT),
  SCALAR: (outline) => outline.isScalar(ROOT),
};

function shapeTest(hasShape: Shape, expected: boolean): Implementation {
  return lenientBy((call, environment) => {
    const outlineOf = outlineReader(call, environment);
    return (text: string | null) => {
      if (text === null) return !expected;
      const outline = outlineOf(text);
      return (outline.isValid && hasShape(outline)) === expected;
    };
  });
}

export const JSON_QUERIES = {
  JSON_EXISTS: exists,
  JSON_VALUE: value,
  JSON_QUERY: query,
  'IS JSON VALUE': shapeTest(SHAPES.VALUE, true),
  'IS JSON OBJECT': shapeTest(SHAPES.OBJECT, true),
  'IS JSON ARRAY': shapeTest(SHAPES.ARRAY, true),
  'IS JSON SCALAR': shapeTest(SHAPES.SCALAR, true),
  'IS NOT JSON VALUE': shapeTest(SHAPES.VALUE, false),
  'IS NOT JSON OBJECT': shapeTest(SHAPES.OBJECT, false),
  'IS NOT JSON ARRAY': shapeTest(SHAPES.ARRAY, false),
  'IS NOT JSON SCALAR': shapeTest(SHAPES.SCALAR, false),
} satisfies ImplementationTable;
