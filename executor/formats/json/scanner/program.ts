// A shape as the scanner reads it: nodes and tables of keys, in its memory.
import { type DataType, isInteger, isText, isTimestamp } from '../../../../schema';
import { INTEGER_BITS } from '../../../values/integer';
import type { ObjectShape, Shape } from '../shape';
import { Kind, Member, Node, Slot } from './layout';

/** The scanner's function that finds the place of a key in an object's table. */
export type MemberFor = (node: number, key: number, keyLength: number) => number;

const LARGEST_LONG = 2n ** 63n - 1n;
const VECTOR_BYTES = 16;
const SIMPLE_KINDS: Partial<Record<DataType['kind'], Kind>> = {
  DECIMAL: Kind.Decimal,
  DOUBLE: Kind.Double,
  FLOAT: Kind.Float,
  BOOLEAN: Kind.Boolean,
  DATE: Kind.Date,
};

function aligned(size: number): number {
  return Math.ceil(size / VECTOR_BYTES) * VECTOR_BYTES;
}

/** The offset of a member's slot among those of its object. One that is skipped has none. */
export function slotOffset({ members }: ObjectShape, member: number): number {
  return members.slice(0, member).filter(({ shape }) => shape).length * Slot.Size;
}

function kindOf(shape: Shape): Kind {
  if (shape.kind !== 'scalar') return { object: Kind.Object, array: Kind.Array, map: Kind.Map }[shape.kind];
  const { type, isUnread } = shape;
  if (isText(type)) return isUnread ? Kind.UnreadText : Kind.Text;
  if (isTimestamp(type)) return Kind.Timestamp;
  return isInteger(type) ? Kind.Integer : (SIMPLE_KINDS[type.kind] ?? Kind.Other);
}

function childrenOf(shape: Shape): Shape[] {
  if (shape.kind === 'object') return shape.members.flatMap((member) => member.shape ?? []);
  return shape.kind === 'scalar' ? [] : [shape.element];
}

/** An eighth full at most with the keys in UTF-8, so that most searches end at once. */
function tableBytes({ members }: ObjectShape): number {
  return Member.Size * 2 ** Math.ceil(Math.log2(8 * members.length + 1));
}

const ENCODINGS = ['utf8', 'utf16le'] as const;

/** The nodes come first, in the order of their ids, with the root before all others. */
export class Program {
  readonly shapes: readonly Shape[];
  /** The first address after it. */
  readonly end: number;
  private readonly tables = new Map<ObjectShape, number>();

  /** @param separator Between the date and the time of a timestamp. */
  constructor(
    root: ObjectShape,
    readonly start: number,
    private readonly separator: string,
  ) {
    const shapes = new Set<Shape>([root]);
    for (const shape of shapes) for (const child of childrenOf(shape)) shapes.add(child);
    this.shapes = [...shapes];
    let end = start + shapes.size * Node.Size;
    for (const shape of shapes) {
      if (shape.kind !== 'object') continue;
      this.tables.set(shape, end);
      const names = shape.members.map(({ name }) => name);
      const keyBytes = names.flatMap((name) =>
        ENCODINGS.map((encoding) => Buffer.byteLength(name, encoding)),
      );
      end += aligned(keyBytes.reduce((sum, length) => sum + length + 1, tableBytes(shape)));
    }
    this.end = end;
  }

  addressOf(shape: Shape): number {
    return this.start + this.shapes.indexOf(shape) * Node.Size;
  }

  write(memory: Buffer, memberFor: MemberFor): void {
    this.shapes.forEach((shape, id) => {
      const node = this.start + id * Node.Size;
      memory.writeInt32LE(kindOf(shape), node + Node.Kind);
      memory.writeInt32LE(id, node + Node.Id);
      if (shape.kind === 'scalar') this.writeType(memory, node, shape.type);
      else if (shape.kind === 'object') this.writeObject(memory, node, shape, memberFor);
      else memory.writeInt32LE(this.addressOf(shape.element), node + Node.Element);
    });
  }

  private writeType(memory: Buffer, node: number, type: DataType): void {
    if (isInteger(type)) {
      memory.writeBigInt64LE(2n ** BigInt(INTEGER_BITS[type.kind] - 1) - 1n, node + Node.Largest);
    } else if (type.kind === 'DECIMAL') {
      const largest = 10n ** BigInt(type.precision) - 1n;
      memory.writeBigInt64LE(largest < LARGEST_LONG ? largest : LARGEST_LONG, node + Node.Largest);
      memory.writeInt32LE(type.precision - type.scale, node + Node.WholeDigits);
      memory.writeInt32LE(type.scale, node + Node.Scale);
    } else if (isTimestamp(type)) {
      memory.writeInt32LE(this.separator.charCodeAt(0), node + Node.Separator);
      memory.writeInt32LE(Number(type.kind === 'TIMESTAMP_LTZ'), node + Node.HasZone);
      memory.writeInt32LE(Number(type.precision > 3), node + Node.KeepsNanos);
    }
  }

  private writeObject(memory: Buffer, node: number, object: ObjectShape, memberFor: MemberFor): void {
    const table = this.tables.get(object) as number;
    memory.writeInt32LE(table, node + Node.Members);
    memory.writeInt32LE(tableBytes(object) - Member.Size, node + Node.MembersMask);
    memory.writeInt32LE(slotOffset(object, object.members.length), node + Node.SlotBytes);
    memory.writeInt32LE(Number(object.onMissing !== undefined), node + Node.NeedsAll);
    memory.writeInt32LE(Number(object.onUnknown !== undefined), node + Node.NeedsKnownKey);
    memory.writeInt32LE(Number(object.keyWatch?.isOver() === false), node + Node.ReportsKeys);
    let key = table + tableBytes(object);
    for (const encoding of ENCODINGS) {
      let link = node + Node.FirstMember;
      object.members.forEach(({ name, shape }, i) => {
        const length = memory.write(name, key, encoding);
        const keyLength = encoding === 'utf8' ? length : -length;
        const member = memberFor(node, key, keyLength);
        memory.writeInt32LE(key, member + Member.Key);
        memory.writeInt32LE(keyLength, member + Member.KeyLength);
        memory.writeInt32LE(shape ? this.addressOf(shape) : 0, member + Member.Node);
        memory.writeInt32LE(slotOffset(object, i), member + Member.Slot);
        const canFollow =
          encoding === 'utf8' && length < VECTOR_BYTES && JSON.stringify(name) === `"${name}"`;
        if (canFollow) memory.writeInt32LE(member, link);
        link = member + Member.Follower;
        key += length + memory.write('"', key + length);
      });
    }
  }
}
