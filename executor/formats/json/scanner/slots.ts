// Makes values of the slots that a scan has filled. Code is generated for each object and collection of a shape.
import { isText } from '../../../../schema';
import type { NewCode } from '../../../expressions/code';
import { powerOfTen } from '../../../values/decimal';
import { UNREAD } from '../../../values/use';
import type { Entry, Value } from '../../../values/value';
import { Slicer, Strings } from '../../scan/strings';
import type { JsonCursor } from '../cursor';
import type { CollectionShape, ObjectShape, Shape } from '../shape';
import { Area, Slot, Tag } from './layout';
import { slotOffset } from './program';

/** @param slot As a position among 32-bit cells. */
export type SlotReader = (slot: number) => Value;

/** Up to so many entries, comparing all their keys is quicker than a `Map`. */
const FEW_ENTRIES = 12;

/** Of entries with one key, the last value stays in the first place. */
function withoutRepeats(entries: Entry[]): Entry[] {
  let mayRepeat = entries.length > FEW_ENTRIES;
  for (let i = 1; i < entries.length && !mayRepeat; i++) {
    for (let j = 0; j < i; j++) mayRepeat ||= entries[i][0] === entries[j][0];
  }
  return mayRepeat ? [...new Map(entries)] : entries;
}

export class SlotReaders {
  readonly cells: Int32Array;
  /** What the cursor has read for each deferral of the current record. */
  readonly deferred: Value[] = [];
  private readonly doubles: Float64Array;
  private readonly longs: BigInt64Array;
  private readonly latin1: Strings;
  private readonly utf16: Slicer;

  /** @param cursor On the whole of the scanner's memory. */
  constructor(
    private readonly cursor: JsonCursor,
    private readonly newCode: NewCode,
  ) {
    const { buffer } = cursor.bytes;
    this.cells = new Int32Array(buffer);
    this.doubles = new Float64Array(buffer);
    this.longs = new BigInt64Array(buffer);
    this.latin1 = new Strings(new DataView(buffer));
    this.utf16 = new Slicer(cursor.bytes, 'utf16le');
  }

  /** To be called after each scan, before its slots are read. */
  begin(area: number): void {
    const { cells } = this;
    this.latin1.begin(cells[(area + Area.Latin1) >> 2], cells[(area + Area.Latin1End) >> 2]);
    this.utf16.begin(cells[(area + Area.Utf16) >> 2], cells[(area + Area.Utf16End) >> 2]);
  }

  /** For a slot of any tag but `Nested`. */
  readonly scalar: SlotReader = (slot) => {
    const { cells } = this;
    const tag: Tag = cells[slot];
    if (tag === Tag.Latin1) return this.latin1.at(cells[slot + (Slot.A >> 2)], cells[slot + (Slot.B >> 2)]);
    if (tag === Tag.Small) return cells[slot + (Slot.A >> 2)];
    if (tag === Tag.Number) return this.doubles[(slot + (Slot.A >> 2)) >> 1];
    return tag <= Tag.Null ? null : this.rareScalar(slot, tag);
  };

  readerOf(shape: Shape): SlotReader {
    if (shape.isUnread) return this.unread;
    if (shape.kind === 'scalar') return shape.isKept && isText(shape.type) ? this.keptText : this.scalar;
    return shape.kind === 'object' ? this.objectReader(shape) : this.collectionReader(shape);
  }

  private readonly keptText: SlotReader = (slot) => {
    const { cells } = this;
    const tag: Tag = cells[slot];
    return tag === Tag.Latin1
      ? this.latin1.copyAt(cells[slot + (Slot.A >> 2)], cells[slot + (Slot.B >> 2)])
      : this.scalar(slot);
  };

  private readonly unread: SlotReader = (slot) => {
    const tag: Tag = this.cells[slot];
    return tag <= Tag.Null || tag === Tag.Deferred ? this.scalar(slot) : UNREAD;
  };

  private rareScalar(slot: number, tag: Tag): Value {
    const a = this.cells[slot + (Slot.A >> 2)];
    const b = this.cells[slot + (Slot.B >> 2)];
    switch (tag) {
      case Tag.Utf16:
        return this.utf16.at(a, b);
      case Tag.Boolean:
        return a === 1;
      case Tag.DoubleDigits:
        return Number(this.latin1.at(a, b));
      case Tag.FloatDigits:
        return Math.fround(Number(this.latin1.at(a, b)));
      case Tag.Deferred:
        return this.deferred[a];
      case Tag.Long:
        return this.longs[(slot + (Slot.A >> 2)) >> 1];
      default:
        return this.longs[(slot + (Slot.A >> 2)) >> 1] * BigInt(powerOfTen(tag - Tag.Long));
    }
  }

  private objectReader(object: ObjectShape): SlotReader {
    const { members, columns, isPartial, review } = object;
    const code = this.newCode();
    const cells = code.bind(this.cells);
    const values = [...new Set(columns)].map((i) => {
      const slot = `first + ${slotOffset(object, i) >> 2}`;
      const value = code.call(this.readerOf(members[i].shape as Shape), slot);
      return `const v${i} = ${isPartial ? `${cells}[${slot}] === ${Tag.Absent} ? undefined : ` : ''}${value};`;
    });
    return code.build('slot', [
      `if (${cells}[slot] !== ${Tag.Nested}) return ${code.call(this.scalar, 'slot')};`,
      `const first = ${cells}[slot + ${Slot.A >> 2}] >> 2;`,
      ...values,
      `const row = ${code.row(columns.map((i) => `v${i}`))};`,
      ...(review
        ? [
            `if (${code.call(review.isDue, 'row')}) {`,
            `  ${code.call(review.run, code.bind(this.cursor), `${cells}[slot + ${Slot.B >> 2}]`)};`,
            '}',
          ]
        : []),
      'return row;',
    ]);
  }

  private collectionReader({ kind, element }: CollectionShape): SlotReader {
    const code = this.newCode();
    const cells = code.bind(this.cells);
    const read = this.readerOf(element);
    const item =
      kind === 'array'
        ? code.call(read, 'at')
        : code.row([code.call(this.scalar, 'at'), code.call(read, `at + ${Slot.Size >> 2}`)]);
    const eachSlot = `for (let i = 0, at = ${cells}[slot + ${Slot.A >> 2}] >> 2; at !== 0; at = ${cells}[at + ${Slot.Next >> 2}] >> 2)`;
    return code.build('slot', [
      `if (${cells}[slot] !== ${Tag.Nested}) return ${code.call(this.scalar, 'slot')};`,
      `const items = new Array(${cells}[slot + ${Slot.B >> 2}]);`,
      `${eachSlot} items[i++] = ${item};`,
      `return ${kind === 'array' ? 'items' : code.call(withoutRepeats, 'items')};`,
    ]);
  }
}
