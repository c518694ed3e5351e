import { patternOption, FORMATS, type RawOptions, readOptions, type TableDefinition } from '../../../schema';
import type { Codec } from '../codec';
import type { Format } from '../format';
import type { EventReader } from '../json/decoder';
import { jsonLinesReader } from '../json/lines';
import type { JsonReaders } from '../json/readers';
import { jsonMessageDecoder } from '../json/message';
import { lineFormat } from '../lines/format';
import { eventEncoder, type EventFormatName } from './encoder';
import { eventMetadataDecoder } from './metadata';
import { oldRowReader } from './old-rows';
import {
  canalReader,
  type RowReaders,
  maxwellReader,
  originFilter,
  payloadReader,
  beforeAfterReader,
} from './readers';

interface Dialect {
  readonly name: EventFormatName;
  readonly reader: (rowReaders: RowReaders, options: RawOptions) => EventReader;
}

function changeEventFormat({ name, reader }: Dialect): Format {
  const events =
    (columns: readonly number[], table: TableDefinition) =>
    (readers: JsonReaders): EventReader => {
      const { tolerance } = readers.reading;
      const whole = readers.record(table.physical, columns);
      const rowReaders: RowReaders = {
        whole,
        old: oldRowReader(whole, columns, table, tolerance),
        partial: readers.partialObject(table.physical, columns),
        tolerance,
        skipsBadLines: readers.options['ignore-parse-errors'],
      };
      return reader(rowReaders, table.options);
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
  reader(rowReaders, options) {
    const hasSchema = readOptions(FORMATS['debezium-json'].options, options, 'debezium-json.')[
      'schema-include'
    ];
    const hint = hasSchema
      ? undefined
      : `If events are wrapped in "schema" and "payload", set 'debezium-json.schema-include' = 'true'.`;
    const read = beforeAfterReader(rowReaders, {
      key: 'op',
      inserts: ['c', 'r'],
      update: 'u',
      delete: 'd',
      hint,
    });
    return hasSchema ? payloadReader(read) : read;
  },
});

export const ogg = changeEventFormat({
  name: 'ogg-json',
  reader: (rowReaders) =>
    beforeAfterReader(rowReaders, { key: 'op_type', inserts: ['I'], update: 'U', delete: 'D' }),
});

export const maxwell = changeEventFormat({
  name: 'maxwell-json',
  reader: maxwellReader,
});

export const canal = changeEventFormat({
  name: 'canal-json',
  reader(rowReaders, options) {
    const [database, table] = ['database', 'table'].map((part) =>
      patternOption(options, `canal-json.${part}.include`),
    );
    const read = canalReader(rowReaders);
    if (!database && !table) return read;
    return originFilter(read, (from, name) => (database?.test(from) ?? true) && (table?.test(name) ?? true));
  },
});
