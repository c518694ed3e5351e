import { isUtf8 } from 'node:buffer';
import { LIMITS, linesBeforeInvalidUtf8, megabytes, StreamplanError, withContext } from '../../../schema';
import { CR, LF } from '../../values/ascii';
import type { Batch } from '../../values/batch';
import type { Row, RowKind } from '../../values/value';
import { asUtf8, type Conversion, type EncodingRules, notInEncoding } from './encoding';
import { cutInRecord, type RangeRules, readRange } from './ranges';
import type { FileBatch, FileContent, FileReader, Tracking } from '../file-format';
import { BLOCK_BYTES, copyBytes } from '../scan/block';
import { PieceCutter, type Rest } from '../scan/pieces';
import type { NewBlocks, ScannedLines } from '../scan/scanner';
import { type ReadPoint, RecordStarts } from '../read-point';
import type { Tolerance } from '../tolerance';

/** Decodes the records of one text file, from UTF-8 bytes. */
export interface RecordDecoder {
  /** The line on which the record that is being decoded starts. */
  line: number;
  /** Where the last call stopped: the start of a record that goes on beyond `end`, or `end`. */
  readonly position: number;
  /** If set, it is told where the record of each row starts. */
  starts?: RecordStarts;
  /** What it has found at the top of the file, and needs in order to resume in the middle. */
  readonly fileLayout?: string;
  /** Called before the first bytes, if they are from the middle of the file. */
  resume?(fileLayout: string | undefined): void;
  /** The byte before `end` is a line break, so a scan for one needs no check of bounds. It may change the bytes. */
  decode(bytes: Buffer, end: number, isLast: boolean, lines?: ScannedLines): Batch;
  /** How to scan the lines to come, if those so far have shown that. */
  lineScanner?(): NewBlocks | undefined;
}

export interface RecordRules {
  /** It is told where the reader is, for its warnings. */
  readonly tolerance: Tolerance;
  /** How to bring the file into UTF-8. Without them, the decoder gets its bytes. */
  readonly encodings?: EncodingRules;
  /** Whether the decoder takes any bytes. If not, it gets only valid UTF-8. */
  readonly isBinary?: boolean;
  /** Without them, one task reads all of a file. */
  readonly ranges?: RangeRules;
  readonly mayUseHelper?: () => boolean;
}

/** The bytes that have been read and not yet decoded. */
class Window {
  bytes = Buffer.allocUnsafeSlow(1 << 18);
  length = 0;

  /** @param offset Of its first byte in the text. */
  constructor(public offset: number) {}

  append(chunk: Uint8Array): void {
    if (this.length + chunk.length > this.bytes.length) {
      const larger = Buffer.allocUnsafeSlow((this.length + chunk.length) * 2);
      this.bytes.copy(larger, 0, 0, this.length);
      this.bytes = larger;
    }
    copyBytes(chunk, this.bytes, this.length);
    this.length += chunk.length;
  }

  drop(count: number): void {
    this.bytes.copyWithin(0, count, this.length);
    this.length -= count;
    this.offset += count;
  }

  /** After the last line break. A CR at the very end does not count yet: an LF may follow. */
  endOfLines(): number {
    let end = this.bytes[this.length - 1] === CR ? this.length - 1 : this.length;
    while (end > 0 && this.bytes[end - 1] !== LF && this.bytes[end - 1] !== CR) end--;
    return end;
  }
}

/** Reads text files record by record, whatever the chunks. It holds each to the limit on a record. */
export function lineReader(
  newDecoder: () => RecordDecoder,
  { tolerance, encodings, isBinary, ranges, mayUseHelper }: RecordRules,
): FileReader {
  const cutter = new PieceCutter(mayUseHelper);
  // The first bytes beyond ASCII decide whether a file is in the character set, and a range may have none.
  const rangeRules = encodings?.charset === undefined ? ranges : undefined;
  return (content, tracking, range) =>
    range
      ? readRange(content, range, rangeRules, tolerance, (from, end) => read(content, undefined, from, end))
      : read(content, tracking, tracking?.from);

  async function* read(
    content: FileContent,
    tracking?: Tracking,
    from?: ReadPoint,
    until?: number,
  ): AsyncIterable<FileBatch> {
    const file = content.path;
    const decoder = newDecoder();
    decoder.line = from?.line ?? 1;
    tolerance.locate = () => ({ file, line: decoder.line });
    const window = new Window(from?.offset ?? 0);
    const conversion: Conversion = { markLength: 0 };

    function decode(isLast: boolean, lines?: ScannedLines): Batch {
      const end = window.endOfLines();
      if (!isBinary && !isUtf8(window.bytes.subarray(0, end))) {
        throw notInEncoding('utf-8').within('', {
          file,
          line: decoder.line + linesBeforeInvalidUtf8(window.bytes.subarray(0, end)),
        });
      }
      decoder.starts = tracking && new RecordStarts(window.offset);
      const batch = decoder.decode(window.bytes, end, isLast, lines);
      window.drop(decoder.position);
      if (window.length <= LIMITS.recordBytes) return batch;
      throw new StreamplanError('data', `This record is longer than ${megabytes(LIMITS.recordBytes)}.`, {
        hint: 'A quote in it may never be closed.',
      });
    }

    /** The scanned lines from a position in a piece on, which the empty window has reached. */
    function takeScanned(lines: ScannedLines, position: number): { batch: Batch; end: number } {
      const rows: Row[] = [];
      const kinds: RowKind[] = [];
      decoder.starts = tracking && new RecordStarts(window.offset - position);
      const end = lines.take(position, rows, kinds, decoder);
      window.offset += end - position;
      return { batch: { rows, kinds: kinds.length > 0 ? kinds : undefined }, end };
    }

    /** @param isLast Its last record may lack a line break, so there is no offset after it. */
    function tracked(batch: Batch, isLast = false): FileBatch {
      const { starts, line, fileLayout: layout } = decoder;
      if (!starts) return batch;
      const { encoding, markLength } = conversion;
      const end = { offset: window.offset, line, rows: 0 };
      return {
        ...batch,
        pointBefore(row) {
          const point = row < batch.rows.length || isLast ? starts.pointBefore(row) : end;
          return {
            ...point,
            offset: point.offset + (encoding === undefined ? markLength : 0),
            encoding,
            layout,
          };
        },
      };
    }

    /** Only where the text is the bytes, and will stay so. */
    async function restAfter(length: number): Promise<Rest | undefined> {
      if (encodings?.charset !== undefined || conversion.encoding !== undefined) return undefined;
      const shared = await content.share?.();
      return (
        shared && { file: shared, start: (from?.offset ?? 0) + conversion.markLength + length, end: until }
      );
    }

    try {
      if (from) decoder.resume?.(from.layout);
      let wanted = 0;
      // The offset in a converted text is not one in the file.
      const chunks = content.stream(from && from.encoding === undefined ? from.offset : 0, until);
      const text = encodings ? asUtf8(chunks, encodings, conversion, from) : chunks;
      for await (const { bytes, lines } of cutter.pieces(text, () => decoder.lineScanner?.(), restAfter)) {
        let used = 0;
        // Scanned lines need no copy in the window. A line that began in an earlier piece is finished there first.
        if (lines && window.length > 0 && window.length < BLOCK_BYTES) {
          used = bytes.indexOf(LF) + 1;
          window.append(bytes.subarray(0, used));
          const first = decode(false);
          if (first.rows.length > 0) yield tracked(first);
          wanted = 0;
        }
        if (lines && window.length === 0) {
          const { batch, end } = takeScanned(lines, used);
          if (batch.rows.length > 0) yield tracked(batch);
          used = end;
        }
        if (lines) lines.offset = window.length - used;
        window.append(bytes.subarray(used));
        if (window.length <= wanted) continue;
        const batch = decode(false, lines);
        // An unfinished record is scanned again from its start, so it must double first, or that is quadratic.
        wanted = Math.min(window.length * 2, LIMITS.recordBytes);
        if (batch.rows.length > 0) yield tracked(batch);
      }
      // The lines that the file has itself come first, so that a decoder can tell them from the line break added here.
      const whole = decode(false);
      if (whole.rows.length > 0) yield tracked(whole);
      if (window.length > 0 && (until ?? Infinity) < content.size) throw cutInRecord();
      if (window.length > 0 && window.bytes[window.length - 1] !== LF) window.append(Uint8Array.of(LF));
      const rest = decode(true);
      if (rest.rows.length > 0) yield tracked(rest, true);
    } catch (error) {
      throw error instanceof StreamplanError && error.code === 'io'
        ? error
        : withContext(error, '', { file, line: decoder.line });
    }
  }
}
