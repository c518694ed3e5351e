// What the nodes after a source use of its rows. Flink's plans say nothing of nested fields, nor of Kafka's columns.
import {
  type AggregateCall,
  type Expression,
  type Field,
  functionName,
  isInsertOnly,
  isText,
  type PlanExpression,
  readExpression,
} from '../../schema';
import { ELEMENT, KEPT, NO_PARTS, onlyAt, partOf, union, type Use, WHOLE } from '../values/use';
import { type JobVertex, pushedWatermarkOf } from './job-graph';

/** The use of the input row by an expression. Only a column or a field passes on less than all of its value. */
function useBy(expression: Expression, use: Use): Use {
  switch (expression.kind) {
    case 'input':
      return onlyAt([expression.index], use);
    case 'inputRow':
      return use;
    case 'field': {
      const { row, name } = expression;
      const position =
        row.type.kind === 'ROW' ? row.type.fields.findIndex((field) => field.name === name) : -1;
      return useBy(row, onlyAt([position], use));
    }
    case 'call':
      return union(expression.operands.map((operand) => useBy(operand, WHOLE)));
    case 'patternRef':
      return WHOLE;
    case 'literal':
    case 'symbol':
    case 'sarg':
      return NO_PARTS;
  }
}

function useByJson(json: PlanExpression | null | undefined, use: Use = WHOLE): Use {
  return json ? useBy(readExpression(json), use) : NO_PARTS;
}

/** The use of some neighbouring columns, as a row of their own. */
function slice(use: Use, start: number, end: number): Use {
  return new Map(Array.from({ length: end - start }, (_, i) => [i, partOf(use, start + i)]));
}

/** The use of its input by a table function, of whose rows `added` is used. */
function useByTableFunction(call: Expression, added: Use): Use {
  const array = call.kind === 'call' && call.name === 'UNNEST_ROWS' ? call.operands.at(0) : undefined;
  if (array?.type.kind !== 'ARRAY') return useBy(call, WHOLE);
  // The fields of a row become columns.
  return useBy(array, onlyAt([ELEMENT], array.type.element.kind === 'ROW' ? added : partOf(added, 0)));
}

/** A text that is a key all by itself goes into state as words, and not as the string that it came in. */
function isPacked(key: readonly number[], fields: readonly Field[]): boolean {
  return key.length === 1 && isText(fields[key[0]].type);
}

function useByAggregates(
  grouping: readonly number[],
  calls: readonly AggregateCall[],
  fields: readonly Field[],
): Use {
  const kept = calls.flatMap((call) =>
    call.distinct && functionName(call) === 'COUNT' && isPacked(call.argList, fields) ? [] : call.argList,
  );
  return new Map(fields.map((_, i) => [i, grouping.includes(i) || kept.includes(i) ? KEPT : WHOLE]));
}

/** Any node that may keep rows in state uses them whole: a later plan may read more of what a savepoint holds. */
function inputUse(vertex: JobVertex): Use {
  const { node } = vertex;
  switch (node.kind) {
    case 'exchange':
    case 'union':
    case 'mini-batch-assigner':
      return outputUse(vertex);
    case 'watermark-assigner': {
      const { watermarkExpr, rowtimeFieldIndex } = node.json;
      return union([outputUse(vertex), useByJson(watermarkExpr), onlyAt([rowtimeFieldIndex], WHOLE)]);
    }
    case 'calc':
    case 'async-calc': {
      const output = outputUse(vertex);
      const projected = node.json.projection.map((json, i) => useByJson(json, partOf(output, i)));
      return union([useByJson(node.kind === 'calc' ? node.json.condition : null), ...projected]);
    }
    case 'correlate': {
      const output = outputUse(vertex);
      const width = node.inputs[0].fields.length;
      const added = union([slice(output, width, node.fields.length), useByJson(node.json.condition)]);
      return union([
        slice(output, 0, width),
        useByTableFunction(readExpression(node.json.functionCall), added),
      ]);
    }
    case 'deduplicate': {
      const { isRowtime, keepLastRow, uniqueKeys } = node.json;
      if (isRowtime || keepLastRow || vertex.settings['table.exec.mini-batch.enabled']) return KEPT;
      // Of a first row by arrival, only the key stays.
      const use = isPacked(uniqueKeys, node.fields) ? WHOLE : KEPT;
      return union([outputUse(vertex), ...uniqueKeys.map((column) => onlyAt([column], use))]);
    }
    case 'group-aggregate':
    case 'window-aggregate':
      return useByAggregates(node.json.grouping, node.json.aggCalls, node.inputs[0].fields);
    case 'sink':
      return node.states.length > 0 ? KEPT : WHOLE;
    default:
      return KEPT;
  }
}

/** Branches of a plan can meet again, and each vertex is to be looked at once. */
const known = new WeakMap<JobVertex, Use>();

function outputUse(vertex: JobVertex): Use {
  if (vertex.isTapped) return WHOLE;
  const use = known.get(vertex) ?? union(vertex.outputs.map(({ target }) => inputUse(target)));
  known.set(vertex, use);
  return use;
}

/** The use of a scan's rows, by later nodes and by its own watermark. */
export function scanUse(vertex: JobVertex): Use {
  const pushed = pushedWatermarkOf(vertex);
  return union([outputUse(vertex), useByJson(pushed?.watermarkExpr), useByJson(pushed?.rowtimeExpr)]);
}

/**
 * The conditions of the filters that take a scan's rows, if a row that passes none has no effect at all. One that
 * moves a watermark or the clock of a replay has.
 */
export function scanConditions(vertex: JobVertex): Expression[] | undefined {
  if (vertex.isTapped) return undefined;
  if (vertex.clock || pushedWatermarkOf(vertex) || !isInsertOnly(vertex.node.changelog)) return undefined;
  const conditions = vertex.outputs.flatMap(({ target: { node } }) =>
    node.kind === 'calc' && node.json.condition ? [readExpression(node.json.condition)] : [],
  );
  return conditions.length === vertex.outputs.length ? conditions : undefined;
}
