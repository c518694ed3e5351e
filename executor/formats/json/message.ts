import { isUtf8 } from 'node:buffer';
import { StreamplanError } from '../../../schema';
import {
  BACKSLASH,
  CLOSE_ARRAY,
  CR,
  LETTER_N,
  LETTER_R,
  LF,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
  SPACE,
} from '../../values/ascii';
import type { FormatContext } from '../context';
import { JsonCursor, MalformedJson } from './cursor';
import { jsonReading, scanRules } from './lines';
import type { JsonReaders } from './readers';
import { MessageScanner } from './scanner/messages';
import { recordReader, type RecordShape } from './shape';
import type { MessageDecoder } from '../codec';
import { MessageCopy } from '../lines/message-copy';

/** The same JSON without a byte-order mark, and with one line break: at its end. */
function onOneLine(message: Buffer): Buffer {
  const line = Buffer.allocUnsafe(2 * message.length + 1);
  let length = 0;
  let isInString = false;
  for (let i = message[0] === 0xef && message[1] === 0xbb ? 3 : 0; i < message.length; i++) {
    let byte = message[i];
    if (byte === QUOTE) isInString = !isInString;
    else if (byte === BACKSLASH && (message[i + 1] === QUOTE || message[i + 1] === BACKSLASH)) {
      line[length++] = byte;
      byte = message[++i];
    } else if (byte === LF || byte === CR) {
      if (isInString) line[length++] = BACKSLASH;
      byte = isInString ? (byte === LF ? LETTER_N : LETTER_R) : SPACE;
    }
    line[length++] = byte;
  }
  line[length] = LF;
  return line.subarray(0, length + 1);
}

function notJson(reason: string, firstByte: number, prefix: string): StreamplanError {
  return new StreamplanError('data', `It is not JSON: ${reason}`, {
    hint:
      firstByte === 0
        ? 'It starts with a zero byte, as messages do that were written with a schema registry.'
        : `To skip such messages, set the format's '${prefix}ignore-parse-errors' to 'true'.`,
  });
}

/**
 * Reads messages that each hold an object, or an array of objects, on any number of lines.
 * @param prefix Of the format's options.
 */
export function jsonMessageDecoder(
  columns: readonly number[],
  context: FormatContext,
  prefix: string,
  records: (readers: JsonReaders) => RecordShape,
): MessageDecoder {
  const { readers, skipsBadLines, tolerance } = jsonReading(columns, context, prefix);
  const record = records(readers);
  const readRecord = recordReader(record);
  const scanner = new MessageScanner(scanRules(record, readers, context), context.mayUseHelper);
  const cursor = new JsonCursor();
  const copy = new MessageCopy();
  // Change data capture tools write their tombstones so too.
  const skipsEmpty = prefix !== 'json.';

  const read: MessageDecoder = (message, start, end, rows, kinds) => {
    copy.set(message, start, end);
    const { bytes } = copy;
    if (!copy.isAscii && !isUtf8(bytes.subarray(0, end - start))) {
      throw notJson('its text is not valid UTF-8.', bytes[0], prefix);
    }
    cursor.bytes = copy.hasControls || bytes[0] === 0xef ? onOneLine(bytes.subarray(0, end - start)) : bytes;
    cursor.position = 0;
    if (cursor.peek() === OPEN_OBJECT) readRecord(cursor, rows, kinds);
    else if (!cursor.accept(OPEN_ARRAY)) cursor.fail('an object');
    else if (!cursor.accept(CLOSE_ARRAY)) {
      do {
        if (cursor.peek() !== OPEN_OBJECT) cursor.fail('an object');
        readRecord(cursor, rows, kinds);
      } while (cursor.hasMore(CLOSE_ARRAY));
    }
    if (cursor.atLineEnd()) return;
    tolerance.lose('skippedRecords', () => ({
      message: 'What follows the first JSON value is not read, as in Flink.',
      hint: 'Write one object in each message, or an array of them.',
    }));
  };

  const decode: MessageDecoder = (bytes, start, end, rows, kinds, prepared) => {
    if (start === end && skipsEmpty) return;
    const before = rows.length;
    try {
      if (prepared?.read(bytes, start, rows, kinds)) return;
      if (!scanner.read(bytes, start, end, rows, kinds)) read(bytes, start, end, rows, kinds);
    } catch (error) {
      if (!(error instanceof StreamplanError)) throw error;
      const reworded = (): StreamplanError => {
        if (!(error instanceof MalformedJson)) return error;
        const reason = error.message
          .replace('The line is not JSON: ', '')
          .replace('the line ends', 'it ends');
        return notJson(reason, start < end ? bytes[start] : LF, prefix);
      };
      if (!skipsBadLines) throw reworded();
      tolerance.ignore('skippedRecords', reworded);
      rows.length = before;
      kinds.length = Math.min(kinds.length, before);
    }
  };
  return Object.assign(decode, { preparer: scanner });
}
