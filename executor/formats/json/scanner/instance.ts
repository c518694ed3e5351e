// The scanner for one shape, with its memory: the program, and then the input and an area for each block.
import type { NewCode } from '../../../expressions/code';
import type { Row, RowKind, Value } from '../../../values/value';
import { type WasmInstance, WasmModule } from '../../../wasm';
import { PADDED } from '../../scan/block';
import type { Blocks } from '../../scan/scanner';
import { JsonCursor } from '../cursor';
import type { ObjectShape, RecordShape } from '../shape';
import { SCANNER_MODULE } from './generated/module';
import { Area, Deferral, Entry, Node, Slot, Span, Tag } from './layout';
import { type MemberFor, Program, slotOffset } from './program';
import { type SlotReader, SlotReaders } from './slots';

/** See assembly/index.ts. */
interface Exports {
  readonly memberFor: MemberFor;
  readonly scanLines: (root: number, area: number, first: number, end: number) => number;
  readonly scanMessages: (root: number, area: number) => number;
}

/** What a scanner needs to know of a table. */
export interface ScanRules {
  readonly record: RecordShape;
  /** Between the date and the time of a timestamp. */
  readonly separator: string;
  readonly newCode: NewCode;
}

/** Not 0, which stands for no address. */
const PROGRAM_START = 64;
/** Enough for an array of digits that fills a block. */
const CELLS_BYTES = 8 * PADDED;
/** In one block. */
export const MOST_MESSAGES = 2048;
const AREA_BYTES = Area.Size + CELLS_BYTES + 3 * PADDED + MOST_MESSAGES * Span.Size;

const scannerModule = new WasmModule(SCANNER_MODULE);

export class JsonScanner {
  readonly exports: Exports;
  readonly root = PROGRAM_START;
  /** Block `i` starts at `i * PADDED`. */
  readonly input: Buffer;
  readonly inputStart: number;
  readonly slots: SlotReaders;
  private readonly firstArea: number;
  private readonly cursor = new JsonCursor();
  private readonly readRoot: SlotReader;
  private readonly addRows: RecordShape['addRows'];
  private readonly filter?: {
    readonly offsets: readonly number[];
    readonly isWanted: (texts: Row) => boolean;
  };

  static create(rules: ScanRules, blocks: number): JsonScanner | undefined {
    const program = new Program(rules.record.object, PROGRAM_START, rules.separator);
    const runtime = scannerModule.start<Exports>(program.end + blocks * (PADDED + AREA_BYTES), {
      isShared: true,
    });
    return runtime && new JsonScanner(rules, blocks, program, runtime);
  }

  private constructor(
    { record, newCode }: ScanRules,
    blocks: number,
    private readonly program: Program,
    private readonly runtime: WasmInstance<Exports>,
  ) {
    const { memory } = runtime;
    const bytes = (this.cursor.bytes = Buffer.from(memory.buffer));
    this.exports = runtime.exports;
    program.write(bytes, this.exports.memberFor);
    this.inputStart = program.end;
    this.firstArea = program.end + blocks * PADDED;
    this.input = bytes.subarray(this.inputStart, this.firstArea);
    for (let block = 0; block < blocks; block++) {
      const area = this.areaOf(block);
      const texts = area + Area.Size + CELLS_BYTES;
      bytes.writeInt32LE(area + Area.Size, area + Area.Cells);
      bytes.writeInt32LE(texts, area + Area.CellsEnd);
      bytes.writeInt32LE(texts, area + Area.Latin1);
      bytes.writeInt32LE(texts + PADDED, area + Area.Utf16);
      bytes.writeInt32LE(texts + 3 * PADDED, area + Area.Spans);
    }
    this.slots = new SlotReaders(this.cursor, newCode);
    const { object, filter } = record;
    this.readRoot = this.slots.readerOf(object);
    this.addRows = record.addRows;
    const names = object.members.map(({ name }) => name);
    this.filter = filter && {
      offsets: filter.object.members.map(({ name }) => slotOffset(object, names.indexOf(name))),
      isWanted: filter.isWanted,
    };
  }

  /** Its entries follow it. */
  areaOf(block: number): number {
    return this.firstArea + block * AREA_BYTES;
  }

  /**
   * For `Blocks`. The helper calls one of the exports with the root, the block's area, and where its input starts and ends.
   */
  forHelper(name: 'scanLines' | 'scanMessages'): Blocks['forHelper'] {
    const source = `({ module, memory }) => {
  const scan = new WebAssembly.Instance(module, { env: { memory } }).exports.${name};
  return (block, first, end) =>
    scan(${this.root}, ${this.firstArea} + block * ${AREA_BYTES}, ${this.inputStart} + first, ${this.inputStart} + end);
}`;
    const { module, memory } = this.runtime;
    return { source, data: { module, memory } };
  }

  /** Adds the rows of an entry, or throws as the cursor would. False if the cursor must read the whole record. */
  read(entry: number, rows: Row[], kinds: RowKind[]): boolean {
    const { cells } = this.slots;
    if (this.filter) {
      const first = cells[(entry + Entry.Root + Slot.A) >> 2];
      const slots = this.filter.offsets.map((offset) => (first + offset) >> 2);
      const tags: Tag[] = slots.map((slot) => cells[slot]);
      if (tags.includes(Tag.Deferred)) return false;
      if (!this.filter.isWanted(slots.map(this.slots.scalar))) return true;
    }
    const deferral = cells[(entry + Entry.FirstDeferral) >> 2];
    if (deferral !== 0) this.readDeferrals(deferral);
    this.addRows(this.readRoot((entry + Entry.Root) >> 2) as Row, rows, kinds);
    return true;
  }

  private readDeferrals(first: number): void {
    const { cursor } = this;
    const { cells, deferred } = this.slots;
    for (let at = first, i = 0; at !== 0; at = cells[(at + Deferral.Next) >> 2]) {
      const shape = this.program.shapes[cells[(at + Deferral.NodeId) >> 2]];
      cursor.position = cells[(at + Deferral.Start) >> 2];
      deferred[i++] = cells[(at + Deferral.IsKey) >> 2]
        ? this.reportKey(shape as ObjectShape)
        : shape.read(cursor);
    }
  }

  private reportKey(object: ObjectShape): Value {
    const { keyWatch } = object;
    this.cursor.key();
    keyWatch?.see(this.cursor.text());
    if (keyWatch?.isOver()) this.slots.cells[(this.program.addressOf(object) + Node.ReportsKeys) >> 2] = 0;
    return null;
  }
}
