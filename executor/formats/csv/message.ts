import { isUtf8 } from 'node:buffer';
import { StreamplanError } from '../../../schema';
import { LF } from '../../values/ascii';
import { CsvDecoder, type CsvTable } from './decoder';
import type { MessageDecoder } from '../codec';
import { MessageCopy } from '../lines/message-copy';

/** Reads messages that each hold one record, and never a header. */
export function csvMessageDecoder(table: CsvTable): MessageDecoder {
  const decoder = new CsvDecoder({ ...table, headers: undefined });
  const skipsBad = table.options['ignore-parse-errors'];
  const copy = new MessageCopy();
  return (message, start, end, rows) => {
    copy.set(message, start, end);
    const { bytes } = copy;
    const length = end - start;
    const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    const hasLineBreak = length > 0 && bytes[length - 1] === LF;
    const line = bytes.subarray(hasMark ? 3 : 0, hasLineBreak ? length : length + 1);
    if (length === 0 || !(copy.isAscii || isUtf8(line))) {
      const error = (): StreamplanError =>
        new StreamplanError('data', length === 0 ? 'It is empty.' : 'Its text is not valid UTF-8.', {
          hint: "To skip such messages, set the format's 'csv.ignore-parse-errors' to 'true'.",
        });
      if (!skipsBad) throw error();
      return table.tolerance.ignore('skippedRecords', error);
    }
    const found = decoder.decode(line, line.length, true).rows;
    if (found.length > 0) rows.push(found[0]);
    for (let left = found.length - 1; left > 0; left--) {
      table.tolerance.lose('skippedRecords', () => ({
        message: 'What follows the first CSV record is not read, as in Flink.',
        hint: 'Write one record in each message.',
      }));
    }
  };
}
