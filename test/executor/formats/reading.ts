import {
  checkTableOptions,
  type Field,
  formatDiagnostic,
  readFields,
  readSettings,
  type Warning,
} from '../../../schema';
import { Code } from '../../../executor/expressions/code';
import { type FormatContext, Output } from '../../../executor/formats';
import { FORMATS } from '../../../executor/registry/formats';
import { displayRow } from '../../../executor/values/display';
import { KIND_LABELS, type Row, type RowKind } from '../../../executor/values/value';

type Options = Record<string, string>;

/** A format on its own, with no job around it. Options that start with `streamplan.` are settings. */
export function formatOf(
  format: string,
  columns: string,
  all: Options = {},
  read?: readonly number[],
  more?: (physical: readonly Field[]) => Partial<FormatContext>,
) {
  const entries = Object.entries(all);
  const own = entries
    .filter(([key]) => !key.startsWith('streamplan.'))
    .map(([key, value]) => [`${format}.${key}`, value]);
  const options = { connector: 'filesystem', path: 'in', format, ...(Object.fromEntries(own) as Options) };
  const physical = readFields(`ROW<${columns}>`);
  const access = checkTableOptions(options, physical, 'read');
  const warnings: string[] = [];
  const context = {
    table: { name: 't', physical, primaryKey: [], options },
    settings: readSettings(all),
    environment: { newCode: () => new Code() },
    onWarning: (warning: Warning) => warnings.push(formatDiagnostic(warning, 'warning')),
    ...more?.(physical),
  } as unknown as FormatContext;
  const { codec, file } = FORMATS[access.format ?? 'csv']();
  const readFile = file.reader(read ?? [...physical.keys()], context);

  async function readChunks(chunks: Iterable<Buffer>, displays = read === undefined) {
    async function* stream() {
      for (const chunk of chunks) yield await Promise.resolve(chunk);
    }
    const rows: Row[] = [];
    const kinds: RowKind[] = [];
    const changes: string[] = [];
    for await (const batch of readFile({ path: 'in', stream } as never)) {
      rows.push(...batch.rows);
      kinds.push(...(batch.kinds ?? []));
      if (!displays) continue;
      changes.push(
        ...batch.rows.map(
          (row, i) => (batch.kinds ? KIND_LABELS[batch.kinds[i]] : '') + displayRow(physical)(row),
        ),
      );
    }
    return { rows, kinds, changes, warnings };
  }

  return {
    codec,
    context,
    warnings,
    readChunks,
    read: (content: string | Buffer) => readChunks([Buffer.from(content)]),
    /** As a file gets them. */
    writeBytes(rows: readonly Row[]) {
      const output = new Output();
      const writer = file.writer(context)(output);
      const pieces = rows.flatMap((row, i) => {
        writer.write(0, row);
        return i % 3 === 1 ? output.take() : [];
      });
      return Buffer.concat([...pieces, ...output.take()]);
    },
  };
}

/** The bytes in chunks whose sizes cycle through `sizes`. */
export function* chunked(bytes: Buffer, sizes: readonly number[]) {
  for (let start = 0, i = 0; start < bytes.length; start += sizes[i++ % sizes.length]) {
    yield bytes.subarray(start, start + sizes[i % sizes.length]);
  }
}
