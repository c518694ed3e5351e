// The JSON scanner, in AssemblyScript. `npm run generate` compiles it to WebAssembly. ../layout.ts has its data.
//
// It has no memory of its own, so several threads can run it on one shared memory. A function that reads takes the
// address at which to start, and returns the address after what it has read, or 0 if it cannot. It needs no check of
// bounds: input ends in an LF, at which all reading stops, and is followed by enough memory for a vector's load.
import { Area, Entry, Span } from '../layout';
import { Byte, byteAt, setMessageEnd, skipSpace } from './bytes';
import { beginCells, beginEntry, cellsEnd, isFull, release } from './cells';
import { beginTexts, latin1End, utf16End } from './texts';
import { readObject } from './values';

export { memberFor } from './keys';

function begin(area: usize): void {
  beginCells(load<u32>(area, Area.Cells), load<u32>(area, Area.CellsEnd));
  beginTexts(load<u32>(area, Area.Latin1), load<u32>(area, Area.Utf16));
}

function finish(area: usize, stoppedAt: usize, end: usize): usize {
  store<u32>(area, end, Area.InputEnd);
  store<u32>(area, stoppedAt, Area.StoppedAt);
  store<u32>(area, latin1End, Area.Latin1End);
  store<u32>(area, utf16End, Area.Utf16End);
  return cellsEnd;
}

/** Adds an `Entry` for a line that is one object, and returns where the next line starts. */
function readRecord(root: usize, start: usize): usize {
  const entry = beginEntry();
  if (entry === 0) return 0;
  let at = skipSpace(start);
  at = byteAt(at) === Byte.OpenObject ? readObject(root, at, entry + Entry.Root) : 0;
  if (at !== 0) at = skipSpace(at);
  if (at !== 0 && byteAt(at) === Byte.CR) at++;
  if (at === 0 || byteAt(at) !== Byte.LF) {
    release(entry);
    return 0;
  }
  store<u32>(entry, start, Entry.Start);
  store<u32>(entry, at + 1, Entry.NextLine);
  store<u32>(entry, cellsEnd, Entry.End);
  return at + 1;
}

function nextLine(start: usize): usize {
  let at = start;
  while (true) {
    const breaks = i8x16.bitmask(i8x16.eq(v128.load(at), i8x16.splat(0x0a)));
    if (breaks !== 0) return at + ctz(breaks) + 1;
    at += 16;
  }
}

/**
 * Leaves out the lines that it cannot read, and stops early if the cells run out.
 * @param end Follows an LF.
 * @returns Where its entries end.
 */
export function scanLines(root: usize, area: usize, first: usize, end: usize): usize {
  begin(area);
  setMessageEnd(0);
  let start = first;
  while (start < end) {
    const next = readRecord(root, start);
    if (next === 0 && isFull && start > first) break;
    start = next !== 0 ? next : nextLine(start);
  }
  return finish(area, start, end);
}

/**
 * Leaves out the messages that it cannot read. They may have line breaks. It changes them, and the byte after each.
 * @returns Where its entries end.
 */
export function scanMessages(root: usize, area: usize): usize {
  begin(area);
  for (let span = load<u32>(area, Area.Spans); span < load<u32>(area, Area.SpansEnd); span += Span.Size) {
    const end = load<u32>(span, Span.End);
    setMessageEnd(end);
    store<u8>(end, Byte.LF);
    readRecord(root, load<u32>(span, Span.Start));
  }
  return finish(area, 0, 0);
}
