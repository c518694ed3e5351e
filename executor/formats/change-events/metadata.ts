// What change events say about themselves, for METADATA columns.
import {
  BIGINT,
  type DataType,
  type Field,
  type FormatName,
  FORMATS,
  INT,
  quote,
  readOptions,
  rowType,
  StreamplanError,
  STRING,
} from '../../../schema';
import type { MetadataDecoder } from '../codec';
import type { FormatContext } from '../context';
import type { Entry, Row, Value } from '../../values/value';
import { jsonMessageDecoder } from '../json/message';

/** A key of the event, and how to get a column's value from its own, which is not NULL. */
type Origin = readonly [field: Field, convert?: (value: never) => Value];

const NAMES: DataType = { kind: 'ARRAY', element: STRING, nullable: true };
const mapOf = (value: DataType): DataType => ({ kind: 'MAP', key: STRING, value, nullable: true });
const field = (name: string, type: DataType = STRING): Field => ({ name, type });

const SOURCE = field('source', mapOf(STRING));
const SCHEMA = field('schema');

function ofSource(name: string, convert: (text: string) => Value = (text) => text): Origin {
  const pick = (entries: readonly Entry[]): Value => {
    const text = entries.find(([key]) => key === name)?.[1] ?? null;
    return text === null ? null : convert(text as string);
  };
  return [SOURCE, pick];
}

function notTime(text: string): never {
  throw new StreamplanError('data', `The event's time ${quote(text)} cannot be read.`);
}

/** GoldenGate writes no zone. Flink takes it for UTC, and keeps only milliseconds. */
function goldenGateTime(text: string): Value {
  const [, day, time, fraction = ''] =
    /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d)(?:\.(\d{0,9}))?$/.exec(text) ?? [];
  const second = Date.parse(`${day}T${time}Z`);
  if (Number.isNaN(second)) notTime(text);
  return second + Number(fraction.padEnd(3, '0').slice(0, 3));
}

const ORIGINS: Partial<Record<FormatName, Readonly<Record<string, Origin>>>> = {
  'debezium-json': {
    schema: [SCHEMA],
    'ingestion-timestamp': [field('ts_ms', BIGINT)],
    'source.timestamp': ofSource('ts_ms', (text) =>
      /^-?\d{1,15}$/.test(text) ? Number(text) : notTime(text),
    ),
    'source.database': ofSource('db'),
    'source.schema': ofSource('schema'),
    'source.table': ofSource('table'),
    'source.properties': [SOURCE],
  },
  'canal-json': {
    database: [field('database')],
    table: [field('table')],
    'sql-type': [field('sqlType', mapOf(INT))],
    'pk-names': [field('pkNames', NAMES)],
    'ingestion-timestamp': [field('ts', BIGINT)],
    'event-timestamp': [field('es', BIGINT)],
  },
  'maxwell-json': {
    database: [field('database')],
    table: [field('table')],
    'primary-key-columns': [field('primary_key_columns', NAMES)],
    'ingestion-timestamp': [field('ts', BIGINT), (seconds: number) => Number(seconds) * 1000],
  },
  'ogg-json': {
    table: [field('table')],
    'primary-keys': [field('primary_keys', NAMES)],
    'ingestion-timestamp': [field('current_ts'), goldenGateTime],
    'event-timestamp': [field('op_ts'), goldenGateTime],
  },
};

/** Reads these keys from a message that the format has read rows from. */
export function eventMetadataDecoder(
  format: FormatName,
  keys: readonly string[],
  context: FormatContext,
): MetadataDecoder {
  const origins = keys.map((key) => {
    const origin = ORIGINS[format]?.[key];
    if (!origin) throw new StreamplanError('invalid', `The format '${format}' has no metadata '${key}'.`);
    return origin;
  });
  const fields = [...new Set(origins.map(([source]) => source))];
  const isWrapped = readOptions(FORMATS['debezium-json'].options, context.table.options, 'debezium-json.')[
    'schema-include'
  ];
  const payload = field('payload', rowType(fields));
  const outer = isWrapped ? [payload, ...fields.filter((source) => source === SCHEMA)] : fields;
  const read = jsonMessageDecoder([], context, `${format}.`, (readers) => ({
    object: readers.object(readers.columns(outer, [...outer.keys()])),
    addRows: (event, rows) => rows.push(event),
  }));
  return (bytes, start, end) => {
    const events: Row[] = [];
    read(bytes, start, end, events, []);
    const [event = []] = events;
    const inner = (isWrapped ? (event[0] ?? []) : event) as Row;
    return origins.map(([source, convert]) => {
      const value = (isWrapped && source === SCHEMA ? event[1] : inner[fields.indexOf(source)]) ?? null;
      return value === null || !convert ? value : convert(value as never);
    });
  };
}
