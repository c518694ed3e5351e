import { patternOption, FORMATS, type RawOptions, readOptions, type TableDefinition } from '../../../schema';
import type { Codec } from '../codec';
import type { Format } from '../format';
import type { RecordShape } from '../json/shape';
import { jsonLinesReader } from '../json/lines';
import type { JsonReaders } from '../json/readers';
import { jsonMessageDecoder } from '../json/message';
import { lineFormat } from '../lines/format';
import { eventEncoder, type EventFormatName } from './encoder';
import { eventMetadataDecoder } from './metadata';
import { oldRowReview } from './old-rows';
import { canalEvents, type RowRules, maxwellEvents, wrapped, beforeAfterEvents } from './readers';

interface Dialect {
  readonly name: EventFormatName;
  readonly reader: (rules: RowRules, options: RawOptions) => RecordShape;
}

function changeEventFormat({ name, reader }: Dialect): Format {
  const events =
    (columns: readonly number[], table: TableDefinition) =>
    (readers: JsonReaders): RecordShape => {
      const whole = readers.record(table.physical, columns);
      const old = { ...whole, review: oldRowReview(columns, table, readers.reading.tolerance) };
      const partial = { ...readers.columns(table.physical, columns), isPartial: true };
      return reader({ whole, old, partial, readers }, table.options);
    };
  const prefix = `${name}.`;
  const codec: Codec = {
    decoder: (columns, context) =>
      jsonMessageDecoder(columns, context, prefix, events(columns, context.table)),
    metadataDecoder: (keys, context) => eventMetadataDecoder(name, keys, context),
    encoder: (context) => eventEncoder(name, context),
  };
  return lineFormat(codec, (columns, context) =>
    jsonLinesReader(columns, context, prefix, events(columns, context.table)),
  );
}

export const debezium = changeEventFormat({
  name: 'debezium-json',
  reader(rules, options) {
    const hasSchema = readOptions(FORMATS['debezium-json'].options, options, 'debezium-json.')[
      'schema-include'
    ];
    const hint = hasSchema
      ? undefined
      : `If events are wrapped in "schema" and "payload", set 'debezium-json.schema-include' = 'true'.`;
    const events = beforeAfterEvents(rules, {
      key: 'op',
      inserts: ['c', 'r'],
      update: 'u',
      delete: 'd',
      hint,
    });
    return hasSchema ? wrapped(events, rules.readers) : events;
  },
});

export const ogg = changeEventFormat({
  name: 'ogg-json',
  reader: (rules) => beforeAfterEvents(rules, { key: 'op_type', inserts: ['I'], update: 'U', delete: 'D' }),
});

export const maxwell = changeEventFormat({
  name: 'maxwell-json',
  reader: maxwellEvents,
});

export const canal = changeEventFormat({
  name: 'canal-json',
  reader(rules, options) {
    const [database, table] = ['database', 'table'].map((part) =>
      patternOption(options, `canal-json.${part}.include`),
    );
    if (!database && !table) return canalEvents(rules);
    return canalEvents(rules, (from, name) => (database?.test(from) ?? true) && (table?.test(name) ?? true));
  },
});
