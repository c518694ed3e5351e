import type { Codec } from '../codec';
import type { FormatContext } from '../context';
import type { Format } from '../format';
import { lineFormat } from '../lines/format';
import { jsonMessageDecoder } from './message';
import { jsonLinesReader } from './lines';
import { readJsonOptions } from './options';
import type { JsonReaders } from './readers';
import type { RecordShape } from './shape';
import { compileEncoder } from './writers';

function rowsOf(columns: readonly number[], { table }: FormatContext): (readers: JsonReaders) => RecordShape {
  return (readers) => ({
    object: readers.object(readers.record(table.physical, columns)),
    addRows: (row, rows) => void (rows[rows.length] = row),
  });
}

const codec: Codec = {
  decoder: (columns, context) => jsonMessageDecoder(columns, context, 'json.', rowsOf(columns, context)),
  encoder: ({ table, environment }) =>
    compileEncoder(table.physical, readJsonOptions(table.options), environment.newCode()),
};

export const json: Format = lineFormat(codec, (columns, context) =>
  jsonLinesReader(columns, context, 'json.', rowsOf(columns, context)),
);
