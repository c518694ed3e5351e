// Hands out the cells of a scan, and fills slots.
import { Deferral, Entry, Node, Slot, Tag } from '../layout';

export let cellsEnd: usize = 0;
let cellsLimit: usize = 0;
/** Once the cells have run out, nothing more of the record succeeds. */
export let isFull: bool = false;
/** Where the address of the record's next deferral goes, and how many it has. */
export let deferralLink: usize = 0;
export let deferralCount: i32 = 0;

export function beginCells(start: usize, limit: usize): void {
  cellsEnd = start;
  cellsLimit = limit;
}

/** Zeroed memory. The size is a multiple of 16. */
export function allocate(size: usize): usize {
  const start = cellsEnd;
  if (isFull || start + size > cellsLimit) {
    isFull = true;
    return 0;
  }
  cellsEnd = start + size;
  for (let at = start; at < start + size; at += 16) v128.store(at, i32x4.splat(0));
  return start;
}

export function beginEntry(): usize {
  isFull = false;
  const entry = allocate(Entry.Size);
  deferralLink = entry + Entry.FirstDeferral;
  deferralCount = 0;
  return entry;
}

/** Gives up all cells from an address on. */
export function release(start: usize): void {
  cellsEnd = start;
}

/** Drops the deferrals that came after `deferralLink` and `deferralCount` had these values. */
export function dropDeferrals(link: usize, count: i32): void {
  store<u32>(link, 0);
  deferralLink = link;
  deferralCount = count;
}

export function addDeferral(node: usize, start: usize, isKey: bool): bool {
  const deferral = allocate(Deferral.Size);
  if (deferral === 0) return false;
  store<i32>(deferral, load<i32>(node, Node.Id), Deferral.NodeId);
  store<u32>(deferral, start, Deferral.Start);
  store<i32>(deferral, i32(isKey), Deferral.IsKey);
  store<u32>(deferralLink, deferral);
  deferralLink = deferral + Deferral.Next;
  deferralCount++;
  return true;
}

export function setSlot(slot: usize, tag: Tag, a: usize, b: usize): void {
  store<i32>(slot, tag, Slot.Tag);
  store<u32>(slot, a, Slot.A);
  store<u32>(slot, b, Slot.B);
}

export function setNumber(slot: usize, value: f64): void {
  store<i32>(slot, Tag.Number, Slot.Tag);
  store<f64>(slot, value, Slot.A);
}

/** For a value that JavaScript is to hold as a bigint. */
export function setLong(slot: usize, value: i64, powerOfTen: i32): void {
  store<i32>(slot, Tag.Long + powerOfTen, Slot.Tag);
  store<i64>(slot, value, Slot.A);
}

export function setInteger(slot: usize, value: i64): void {
  if (i64(i32(value)) === value) setSlot(slot, Tag.Small, i32(value), 0);
  else if (abs(value) < i64(1) << 53) setNumber(slot, f64(value));
  else setLong(slot, value, 0);
}
