// The scanner on the blocks of a file.
import type { Row, RowKind } from '../../../values/value';
import { BLOCK_COUNT, PADDED } from '../../scan/block';
import type { Blocks, LineCounter, ScannedLines } from '../../scan/scanner';
import { JsonScanner, type ScanRules } from './instance';
import { Area, Entry } from './layout';

/** Throws the error again, unless its record is to be skipped. */
export type OnBadRecord = (error: unknown) => void;

export class ScannedJsonLines implements ScannedLines {
  offset = 0;
  private readonly area: number;
  private readonly blockStart: number;
  private entry: number;

  /** @param entriesEnd What the scan has returned. */
  constructor(
    private readonly scanner: JsonScanner,
    block: number,
    private entriesEnd: number,
    private readonly onBadRecord: OnBadRecord,
  ) {
    this.area = scanner.areaOf(block);
    this.blockStart = scanner.inputStart + block * PADDED;
    this.entry = this.area + Area.Size;
    scanner.slots.begin(this.area);
  }

  take(position: number, rows: Row[], kinds: RowKind[], decoder: LineCounter): number {
    const { cells } = this.scanner.slots;
    const shift = this.blockStart - this.offset;
    let next = position + shift;
    while (this.entry < this.entriesEnd || this.scanMore()) {
      const { entry } = this;
      const start = cells[(entry + Entry.Start) >> 2];
      if (start > next) break;
      this.entry = cells[(entry + Entry.End) >> 2];
      if (start < next) continue;
      if (!this.read(entry, rows, kinds)) break;
      decoder.starts?.add(rows.length, start - shift, decoder.line);
      decoder.line++;
      next = cells[(entry + Entry.NextLine) >> 2];
    }
    return next - shift;
  }

  private read(entry: number, rows: Row[], kinds: RowKind[]): boolean {
    const before = rows.length;
    try {
      return this.scanner.read(entry, rows, kinds);
    } catch (error) {
      this.onBadRecord(error);
      rows.length = before;
      kinds.length = Math.min(kinds.length, before);
      return true;
    }
  }

  /** Short lines of a wide table can fill the cells before their block ends. */
  private scanMore(): boolean {
    const { area, scanner } = this;
    const { cells } = scanner.slots;
    const [stoppedAt, end] = [cells[(area + Area.StoppedAt) >> 2], cells[(area + Area.InputEnd) >> 2]];
    if (this.entriesEnd === 0 || stoppedAt >= end) return false;
    this.entriesEnd = scanner.exports.scanLines(scanner.root, area, stoppedAt, end);
    this.entry = area + Area.Size;
    scanner.slots.begin(area);
    return this.entry < this.entriesEnd;
  }
}

export function jsonBlocks(rules: ScanRules, onBadRecord: OnBadRecord): Blocks | undefined {
  const scanner = JsonScanner.create(rules, BLOCK_COUNT);
  if (!scanner) return undefined;
  const { root, exports, inputStart: input } = scanner;
  return {
    bytes: scanner.input,
    scan: (block, first, end) => exports.scanLines(root, scanner.areaOf(block), input + first, input + end),
    forHelper: scanner.forHelper('scanLines'),
    linesIn: (block, entriesEnd) => new ScannedJsonLines(scanner, block, entriesEnd, onBadRecord),
  };
}
