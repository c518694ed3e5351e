import { isRetraction } from '../../values/value';
import type { MessageEncoder } from '../codec';
import type { FormatContext } from '../context';
import { readJsonOptions } from '../json/options';
import { compileEncoder } from '../json/writers';
import { Fragment } from '../output';

/** The text before a row, and after it. */
type Envelope = (isRemoved: boolean, omitsNulls: boolean) => readonly [string, string];

function beforeAndAfter(key: string, insert: string, remove: string): Envelope {
  return (isRemoved, omitsNulls) => {
    const end = `,"${key}":"${isRemoved ? remove : insert}"}`;
    if (isRemoved) return ['{"before":', omitsNulls ? end : `,"after":null${end}`];
    return [omitsNulls ? '{"after":' : '{"before":null,"after":', end];
  };
}

const ENVELOPES = {
  'debezium-json': beforeAndAfter('op', 'c', 'd'),
  'ogg-json': beforeAndAfter('op_type', 'I', 'D'),
  'maxwell-json': (isRemoved) => ['{"data":', `,"type":"${isRemoved ? 'delete' : 'insert'}"}`],
  'canal-json': (isRemoved) => ['{"data":[', `],"type":"${isRemoved ? 'DELETE' : 'INSERT'}"}`],
} satisfies Record<string, Envelope>;

export type EventFormatName = keyof typeof ENVELOPES;

/** As in Flink, an update is written as a delete and an insert. */
export function eventEncoder(name: EventFormatName, { table, environment }: FormatContext): MessageEncoder {
  const options = readJsonOptions(table.options, `${name}.`);
  const encodeRow = compileEncoder(table.physical, options, environment.newCode());
  const [added, removed] = [false, true].map((isRemoved) =>
    ENVELOPES[name](isRemoved, options['encode.ignore-null-fields']).map((text) => new Fragment(text)),
  );
  return (output, kind, row) => {
    const envelope = isRetraction(kind) ? removed : added;
    output.fragment(envelope[0]);
    encodeRow(output, kind, row);
    output.fragment(envelope[1]);
  };
}
