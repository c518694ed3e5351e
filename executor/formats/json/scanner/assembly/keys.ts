// Finds the keys of an object by their hashes, so that their order does not matter.
import { Member, Node } from '../layout';
import { Byte, byteAt, stopsIn } from './bytes';
import { readCharacter } from './characters';
import { copyAsUtf16, copyEnd, utf16End } from './texts';

const MULTIPLIER: u64 = 0x9e3779b97f4a7c15;

function hashOf(key: usize, length: i32): u32 {
  let hash: u64 = length;
  let at = key;
  let left = length;
  for (; left >= 8; left -= 8, at += 8) hash = rotl<u64>((hash ^ load<u64>(at)) * MULTIPLIER, 29);
  const rest = load<u64>(at) & ((u64(1) << u64(8 * left)) - 1);
  return u32(((hash ^ rest) * MULTIPLIER) >> 36);
}

function areEqual(a: usize, b: usize, length: i32): bool {
  let i = 0;
  let same: i32;
  do {
    same = ctz(~i8x16.bitmask(i8x16.eq(v128.load(a + i), v128.load(b + i))));
    i += same;
  } while (same === 16 && i < length);
  return i >= length;
}

/**
 * The `Member` that has a key, or else the free one that would.
 * @param keyLength As a `Member` has it.
 */
export function memberFor(node: usize, key: usize, keyLength: i32): usize {
  const members = load<u32>(node, Node.Members);
  const mask = load<u32>(node, Node.MembersMask);
  const length = abs(keyLength);
  let offset = inline.always(hashOf(key, length));
  while (true) {
    const member = members + (offset & mask);
    const known = load<u32>(member, Member.Key);
    if (known === 0) return member;
    if (load<i32>(member, Member.KeyLength) === keyLength && inline.always(areEqual(known, key, length))) {
      return member;
    }
    offset += Member.Size;
  }
}

/**
 * Keys often come in the table's order, which one comparison shows.
 * @param start After the opening quote.
 */
export function isKeyOf(follower: usize, start: usize): bool {
  const same = i8x16.bitmask(i8x16.eq(v128.load(start), v128.load(load<u32>(follower, Member.Key))));
  return ctz(~same) > load<i32>(follower, Member.KeyLength);
}

/** What `readKey` has last found, as `memberFor` gives it. */
export let found: usize = 0;

function readEscapedKey(node: usize, start: usize): usize {
  const end = copyAsUtf16(start, utf16End);
  if (end !== 0) found = memberFor(node, utf16End, -i32(copyEnd - utf16End));
  return end;
}

/** @param start After the opening quote. */
export function readKey(node: usize, start: usize): usize {
  let at = start;
  while (true) {
    const stops = stopsIn(v128.load(at));
    if (stops === 0) {
      at += 16;
      continue;
    }
    at += ctz(stops);
    if (byteAt(at) === Byte.Quote) break;
    if (byteAt(at) === Byte.Backslash) return readEscapedKey(node, start);
    if ((at = readCharacter(at)) === 0) return 0;
  }
  found = inline.always(memberFor(node, start, i32(at - start)));
  return at + 1;
}
