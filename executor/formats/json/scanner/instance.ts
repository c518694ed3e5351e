// The scanner for one shape, with its memory: the program, and then the input and an area for each block.
import type { NewCode } from '../../../expressions/code';
import type { Row, RowKind, Value } from '../../../values/value';
import { PADDED } from '../../scan/block';
import { JsonCursor } from '../cursor';
import type { ObjectShape, RecordShape } from '../shape';
import { SCANNER_MODULE } from './generated/module';
import { Area, Deferral, Entry, Node, Slot, Tag } from './layout';
import { aligned, type MemberFor, Program, slotOffset } from './program';
import { type SlotReader, SlotReaders } from './slots';

/** See assembly/index.ts. */
interface Exports {
  readonly memberFor: MemberFor;
  readonly scanLines: (root: number, area: number, first: number, end: number) => number;
  readonly scanMessage: (root: number, area: number, start: number, end: number) => number;
}

/** As much as is needed of the global, which Node's types lack. It is absent under `--jitless`. */
declare const WebAssembly: {
  Module: new (bytes: Buffer) => object;
  Memory: new (pages: { initial: number; maximum: number; shared: true }) => { buffer: SharedArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: Exports };
};

/** What a scanner needs to know of a table. */
export interface ScanRules {
  readonly record: RecordShape;
  /** Between the date and the time of a timestamp. */
  readonly separator: string;
  readonly newCode: NewCode;
}

/** What another thread needs in order to run a scanner. */
export interface Runtime {
  readonly module: object;
  readonly memory: { readonly buffer: SharedArrayBuffer };
}

const PAGE_BYTES = 1 << 16;
/** Not 0, which stands for no address. */
const PROGRAM_START = 64;
/** Enough for an array of digits that fills a block. */
const CELLS_BYTES = 8 * PADDED;
export const AREA_BYTES = Area.Size + CELLS_BYTES + 3 * PADDED;

let compiled: object | undefined;

/** Undefined where there is no WebAssembly with SIMD, or where a limit on address space leaves no room for its memory. */
function newRuntime(bytes: number): Runtime | undefined {
  const pages = Math.ceil(bytes / PAGE_BYTES);
  try {
    compiled ??= new WebAssembly.Module(Buffer.from(SCANNER_MODULE, 'base64'));
    return { module: compiled, memory: new WebAssembly.Memory({ initial: pages, maximum: pages, shared: true }) };
  } catch {
    return undefined;
  }
}

export class JsonScanner {
  readonly exports: Exports;
  readonly root = PROGRAM_START;
  /** Block `i` starts at `i * PADDED`. */
  readonly input: Buffer;
  readonly slots: SlotReaders;
  private readonly cursor = new JsonCursor();
  private readonly readRoot: SlotReader;
  private readonly addRows: RecordShape['addRows'];
  private readonly filter?: { readonly offsets: readonly number[]; readonly isWanted: (texts: Row) => boolean };

  static create(rules: ScanRules, blocks: number): JsonScanner | undefined {
    const program = new Program(rules.record.object, PROGRAM_START, rules.separator);
    const runtime = newRuntime(aligned(program.end) + blocks * (PADDED + AREA_BYTES));
    return runtime && new JsonScanner(rules, blocks, program, runtime);
  }

  private constructor(
    { record, newCode }: ScanRules,
    blocks: number,
    private readonly program: Program,
    readonly runtime: Runtime,
  ) {
    const { module, memory } = runtime;
    const bytes = (this.cursor.bytes = Buffer.from(memory.buffer));
    this.exports = new WebAssembly.Instance(module, { env: { memory } }).exports;
    program.write(bytes, this.exports.memberFor);
    this.input = bytes.subarray(aligned(program.end), aligned(program.end) + blocks * PADDED);
    for (let block = 0; block < blocks; block++) {
      const area = this.areaOf(block);
      const texts = area + Area.Size + CELLS_BYTES;
      bytes.writeInt32LE(area + Area.Size, area + Area.Cells);
      bytes.writeInt32LE(texts, area + Area.CellsEnd);
      bytes.writeInt32LE(texts, area + Area.Latin1);
      bytes.writeInt32LE(texts + PADDED, area + Area.Utf16);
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
    return this.input.byteOffset + this.input.length + block * AREA_BYTES;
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
      deferred[i++] = cells[(at + Deferral.IsKey) >> 2] ? this.reportKey(shape as ObjectShape) : shape.read(cursor);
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
