// Reads a range of a text file, whose records are lines.
import { detectEncoding, type Location, StreamplanError, type Warning } from '../../../schema';
import { LF } from '../../values/ascii';
import type { FileBatch, FileContent, FileRange } from '../file-format';
import { boundsOf } from '../ranges';
import type { ReadPoint } from '../read-point';
import type { Tolerance } from '../tolerance';

/** How far around a cut the lines are looked at. */
const REACH = 1 << 15;
const TOP_BYTES = 1 << 17;

/** What a format needs in order to start in the middle of a file. */
export interface RangeRules {
  /** The bytes between which a line break is part of a value. */
  readonly quote?: Buffer;
  /** The decoder's `fileLayout`, from the first lines. Undefined if they do not tell. */
  readonly layoutIn?: (top: Buffer) => { readonly layout?: string; readonly end: number } | undefined;
}

/** Reads the bytes up to `end`. The lines are counted from `from`. */
export type ReadLines = (from: ReadPoint | undefined, end: number) => AsyncIterable<FileBatch>;

function countOf(sought: Buffer | number, bytes: Buffer): number {
  let found = 0;
  for (let at = bytes.indexOf(sought); at >= 0; at = bytes.indexOf(sought, at + 1)) found++;
  return found;
}

/** The first and the last line of a value with line breaks have an odd number of quotes. */
function hasOpenQuote(bytes: Buffer, quote: Buffer): boolean {
  if (!bytes.includes(quote)) return false;
  for (let start = bytes.indexOf(LF) + 1, end; (end = bytes.indexOf(LF, start)) >= 0; start = end + 1) {
    if (countOf(quote, bytes.subarray(start, end)) % 2 === 1) return true;
  }
  return false;
}

async function findCut(content: FileContent, offset: number, quote?: Buffer): Promise<number | undefined> {
  const start = Math.max(0, offset - (quote ? REACH : 1));
  const bytes = await content.range(start, offset + REACH);
  const lineEnd = bytes.indexOf(LF, offset - 1 - start);
  if (lineEnd < 0) return undefined;
  const whole = start === 0 ? Buffer.concat([Uint8Array.of(LF), bytes]) : bytes;
  return quote && hasOpenQuote(whole, quote) ? undefined : start + lineEnd + 1;
}

/** For the reader that finds a record still open at the end of its range. */
export function cutInRecord(): StreamplanError {
  return new StreamplanError(
    'data',
    'This record goes on past the place where the file was cut for another task.',
    {
      hint: 'A quote in it may never be closed. If it is only very long, have one task read the file: -D streamplan.range-size=1tb.',
    },
  );
}

/** A range has no line numbers. The lines before it are counted only if there is something to report. */
async function* withLineNumbers(
  batches: AsyncIterable<FileBatch>,
  content: FileContent,
  start: number,
  tolerance: Tolerance,
): AsyncIterable<FileBatch> {
  let linesBefore: number | undefined;
  async function inFile(location: Location | undefined): Promise<Location | undefined> {
    if (location?.line === undefined) return location;
    if (linesBefore === undefined) {
      linesBefore = 0;
      for await (const chunk of content.stream(0, start)) linesBefore += countOf(LF, chunk);
    }
    return { ...location, line: location.line + linesBefore };
  }
  const [held, { onWarning }] = [[] as Warning[], tolerance];
  async function release(): Promise<void> {
    for (const warning of held.splice(0)) onWarning({ ...warning, location: await inFile(warning.location) });
  }
  tolerance.onWarning = (warning) => held.push(warning);
  try {
    for await (const batch of batches) {
      if (held.length > 0) await release();
      yield batch;
    }
  } catch (error) {
    if (!(error instanceof StreamplanError)) throw error;
    throw new StreamplanError(error.code, error.message, {
      hint: error.hint,
      location: await inFile(error.location),
    });
  } finally {
    tolerance.onWarning = onWarning;
    await release();
  }
}

/** @param rules Absent if the format's files cannot be cut. */
export async function* readRange(
  content: FileContent,
  range: FileRange,
  rules: RangeRules | undefined,
  tolerance: Tolerance,
  read: ReadLines,
): AsyncIterable<FileBatch> {
  const head = await content.range(0, rules?.layoutIn ? TOP_BYTES : 4);
  const { encoding, markLength } = detectEncoding(head);
  const lines = head.subarray(markLength, head.lastIndexOf(LF) + 1);
  const top = encoding === 'utf-8' && rules && (rules.layoutIn ? rules.layoutIn(lines) : { end: 0 });
  if (!top) {
    if (range.start === 0) yield* read(undefined, content.size);
    return;
  }
  const bounds = await boundsOf(content, range, async (offset) =>
    offset > markLength + top.end ? findCut(content, offset, rules.quote) : undefined,
  );
  if (!bounds) return;
  const [start, end] = bounds;
  if (start === 0) yield* read(undefined, end);
  else {
    yield* withLineNumbers(
      read({ offset: start, line: 1, rows: 0, layout: top.layout }, end),
      content,
      start,
      tolerance,
    );
  }
}
