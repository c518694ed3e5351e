import { isUtf8 } from 'node:buffer';
import { StreamplanError } from '../../../schema';
import { CLOSE_ARRAY, CR, LF, OPEN_ARRAY, OPEN_OBJECT, SPACE } from '../../values/ascii';
import type { Batch } from '../../values/batch';
import type { Row, RowKind } from '../../values/value';
import { notInEncoding } from '../lines/encoding';
import type { NewBlocks, ScannedLines } from '../scan/scanner';
import type { RecordStarts } from '../read-point';
import type { RecordDecoder } from '../lines/reader';
import type { Tolerance } from '../tolerance';
import { JsonCursor } from './cursor';
import type { RecordReader } from './shape';

const REST_OF_LINE = {
  message: 'What follows the first JSON value of this line is not read, as in Flink.',
  hint: 'Write one object on each line, and end it in LF.',
};

/** Whether a line has nothing from a position on. */
function isBlank(bytes: Buffer, start: number): boolean {
  let position = start;
  while (bytes[position] <= SPACE && bytes[position] !== LF) position++;
  return bytes[position] === LF;
}

/** Decodes lines that each hold an object, or an array of objects. Blank lines are skipped. */
export class JsonLinesDecoder implements RecordDecoder {
  line = 1;
  position = 0;
  starts?: RecordStarts;
  private readonly cursor = new JsonCursor();

  constructor(
    private readonly readRecord: RecordReader,
    private readonly skipsBadLines: boolean,
    private readonly tolerance: Tolerance,
    private readonly newBlocks?: NewBlocks,
  ) {}

  lineScanner(): NewBlocks | undefined {
    return this.newBlocks;
  }

  decode(bytes: Buffer, available: number, _isLast?: boolean, lines?: ScannedLines): Batch {
    const { cursor, tolerance } = this;
    const rows: Row[] = [];
    const kinds: RowKind[] = [];
    // For Flink, only an LF ends a line.
    const end = tolerance.isOn ? available : bytes.subarray(0, available).lastIndexOf(LF) + 1;
    const hasBadText = this.skipsBadLines && !isUtf8(bytes.subarray(0, end));
    cursor.bytes = bytes;
    for (cursor.position = 0; cursor.position < end; this.line++) {
      if (lines && (cursor.position = lines.take(cursor.position, rows, kinds, this)) >= end) break;
      const before = rows.length;
      const start = cursor.position;
      try {
        if (!hasBadText || isUtf8(bytes.subarray(cursor.position, bytes.indexOf(LF, cursor.position)))) {
          this.readLine(rows, kinds);
          if (!tolerance.isOn && !isBlank(bytes, cursor.position)) {
            tolerance.lose('skippedRecords', () => REST_OF_LINE);
          }
        } else tolerance.ignore('skippedRecords', () => notInEncoding('utf-8'));
      } catch (error) {
        if (!this.skipsBadLines || !(error instanceof StreamplanError)) throw error;
        // For Flink, a line with only spaces or a CR is an error, but no record is lost with it.
        if (!isBlank(bytes, start)) tolerance.ignore('skippedRecords', () => error);
        rows.length = before;
        kinds.length = Math.min(kinds.length, before);
      }
      this.starts?.add(rows.length, start, this.line);
      if (bytes[cursor.position] !== LF) this.findLineEnd(end);
      cursor.position++;
    }
    this.position = end;
    return { rows, kinds: kinds.length > 0 ? kinds : undefined };
  }

  /** Flink ignores whatever follows the first value of a line. */
  private findLineEnd(end: number): void {
    const { cursor, tolerance } = this;
    if (!tolerance.isOn) cursor.position = cursor.bytes.indexOf(LF, cursor.position);
    else if (!cursor.atLineEnd()) cursor.fail('the end of the line');
    else if (cursor.bytes[cursor.position] !== CR) return;
    else if (cursor.position + 1 < end && cursor.bytes[cursor.position + 1] === LF) cursor.position++;
    else tolerance.allows('lines that end in CR alone');
  }

  private readLine(rows: Row[], kinds: RowKind[]): void {
    const { cursor, tolerance } = this;
    const start = cursor.position;
    if (cursor.peek() === OPEN_OBJECT) return this.readRecord(cursor, rows, kinds);
    if (cursor.atLineEnd() && (cursor.position === start || tolerance.allows('a line of spaces'))) return;
    // A dump of a Kafka topic has these for its tombstones.
    if (tolerance.isOn && cursor.acceptNull() && tolerance.allows('a line that is only null')) return;
    if (!cursor.accept(OPEN_ARRAY)) cursor.fail('an object');
    if (cursor.accept(CLOSE_ARRAY)) return;
    do {
      if (cursor.peek() !== OPEN_OBJECT) cursor.fail('an object');
      this.readRecord(cursor, rows, kinds);
    } while (cursor.hasMore(CLOSE_ARRAY));
  }
}
