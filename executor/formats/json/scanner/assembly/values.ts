// Reads a value into its slot, as its node expects it.
import { Kind, Member, Node, Slot, Tag } from '../layout';
import { Byte, byteAt, LOWER_CASE, skipMark, skipSpace, Word } from './bytes';
import { addDeferral, allocate, deferralCount, deferralLink, dropDeferrals, setSlot } from './cells';
import { found, isKeyOf, readKey } from './keys';
import { readNumber } from './numbers';
import { skipBoolean, skipInteger, skipString, skipValue } from './skip';
import { copyAscii, readString } from './texts';
import { readDate, readTimestamp } from './times';

function hasEmptySlot(slots: usize, size: usize): bool {
  for (let slot = slots; slot < slots + size; slot += Slot.Size) {
    if (load<i32>(slot, Slot.Tag) === Tag.Absent) return true;
  }
  return false;
}

export function readObject(node: usize, start: usize, slot: usize): usize {
  const size = load<u32>(node, Node.SlotBytes);
  const slots = allocate(size);
  if (slots === 0) return 0;
  let at = skipSpace(start + 1);
  if (byteAt(at) !== Byte.CloseObject) {
    let knowsKey = false;
    let expected: usize = load<u32>(node, Node.FirstMember);
    while (true) {
      const key = at;
      let member = expected;
      if (byteAt(key) !== Byte.Quote) return 0;
      if (expected !== 0 && inline.always(isKeyOf(expected, key + 1))) {
        at = key + load<u32>(member, Member.KeyLength) + 2;
      } else {
        if ((at = readKey(node, key + 1)) === 0) return 0;
        member = found;
      }
      expected = load<u32>(member, Member.Follower);
      if ((at = inline.always(skipMark(at, Byte.Colon))) === 0) return 0;
      const child = load<u32>(member, Member.Node);
      if (load<u32>(member, Member.Key) !== 0) knowsKey = true;
      else if (load<bool>(node, Node.ReportsKeys) && !addDeferral(node, key, true)) return 0;
      const target = slots + load<u32>(member, Member.Slot);
      // A repeated key would hide the earlier object from its review.
      if (child !== 0 && load<i32>(target, Slot.Tag) === Tag.Nested) return 0;
      at = child === 0 ? skipValue(at, 0) : readValue(child, at, target);
      if (at === 0) return 0;
      at = skipSpace(at);
      if (byteAt(at) !== Byte.Comma) break;
      at = skipSpace(at + 1);
    }
    if (byteAt(at) !== Byte.CloseObject || (!knowsKey && load<bool>(node, Node.NeedsKnownKey))) return 0;
  }
  if (load<bool>(node, Node.NeedsAll) && hasEmptySlot(slots, size)) return 0;
  setSlot(slot, Tag.Nested, slots, start);
  return at + 1;
}

/** Of an array or a map. */
function readElements(node: usize, start: usize, slot: usize, isMap: bool): usize {
  const closer = isMap ? Byte.CloseObject : Byte.CloseArray;
  setSlot(slot, Tag.Nested, 0, 0);
  let at = skipSpace(start + 1);
  if (byteAt(at) === closer) return at + 1;
  let link = slot + Slot.A;
  while (true) {
    let element = allocate(isMap ? 2 * Slot.Size : Slot.Size);
    if (element === 0) return 0;
    store<u32>(link, element);
    link = element + Slot.Next;
    store<i32>(slot, load<i32>(slot, Slot.B) + 1, Slot.B);
    if (isMap) {
      if (byteAt(at) !== Byte.Quote || (at = readString(at + 1, element)) === 0) return 0;
      if ((at = skipMark(at, Byte.Colon)) === 0) return 0;
      element += Slot.Size;
    }
    if ((at = readValue(load<u32>(node, Node.Element), at, element)) === 0) return 0;
    at = skipSpace(at);
    if (byteAt(at) !== Byte.Comma) return byteAt(at) === closer ? at + 1 : 0;
    at = skipSpace(at + 1);
  }
}

function readContainer(node: usize, start: usize, slot: usize, kind: Kind): usize {
  if (byteAt(start) !== (kind === Kind.Array ? Byte.OpenArray : Byte.OpenObject)) return 0;
  const link = deferralLink;
  const count = deferralCount;
  const end =
    kind === Kind.Object ? readObject(node, start, slot) : readElements(node, start, slot, kind === Kind.Map);
  // The cursor is going to read all of it.
  if (end === 0) dropDeferrals(link, count);
  return end;
}

/** For a text without quotes. Flink spells some numbers anew, but neither a boolean nor an integer other than -0. */
function readWord(start: usize, slot: usize): usize {
  const end = byteAt(start) > Byte.Colon ? skipBoolean(start) : skipInteger(start);
  if (end === 0 || byteAt(end) === Byte.Point || (byteAt(end) | LOWER_CASE) === Byte.E) return 0;
  if (byteAt(start) === Byte.Minus && byteAt(start + 1) === Byte.Zero) return 0;
  copyAscii(start, end, slot, Tag.Latin1);
  return end;
}

/** It fails on all but the usual spellings of the node's type. */
function readUsual(node: usize, at: usize, slot: usize): usize {
  const kind = load<i32>(node, Node.Kind);
  const isString = byteAt(at) === Byte.Quote;
  switch (kind) {
    case Kind.Text:
      return isString ? inline.always(readString(at + 1, slot)) : readWord(at, slot);
    case Kind.UnreadText:
      setSlot(slot, Tag.Latin1, 0, 0);
      return isString ? inline.always(skipString(at + 1)) : readWord(at, slot);
    case Kind.Integer:
    case Kind.Decimal:
    case Kind.Double:
    case Kind.Float:
      return inline.always(readNumber(node, at, slot));
    case Kind.Boolean:
      setSlot(slot, Tag.Boolean, usize(byteAt(at) === Byte.T), 0);
      return skipBoolean(at);
    case Kind.Date:
      return isString ? readDate(at + 1, slot) : 0;
    case Kind.Timestamp:
      return isString ? readTimestamp(node, at + 1, slot) : 0;
    case Kind.Object:
    case Kind.Array:
    case Kind.Map:
      return readContainer(node, at, slot, kind);
    default:
      return 0;
  }
}

function defer(node: usize, start: usize, slot: usize): usize {
  setSlot(slot, Tag.Deferred, deferralCount, 0);
  return addDeferral(node, start, false) ? skipValue(start, 0) : 0;
}

/** It fails only on what is not JSON, or if the cells run out. */
function readValue(node: usize, start: usize, slot: usize): usize {
  if (load<i32>(start) === Word.Null) {
    store<i32>(slot, Tag.Null, Slot.Tag);
    return start + 4;
  }
  const end = readUsual(node, start, slot);
  return end !== 0 ? end : defer(node, start, slot);
}
