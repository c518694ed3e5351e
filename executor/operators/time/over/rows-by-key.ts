import { BOOLEAN } from '../../../../schema';
import { compileEquality, hashText } from '../../../expressions/equality';
import type { KeySelector } from '../../../expressions/keys';
import type { OperatorContext } from '../../../contracts/operator';
import type { KeyBookmarks } from '../../../state/state';
import type { Row, Value } from '../../../values/value';

/** Up to this many, comparing the hashes of each pair of rows is quicker than grouping them in a table. */
const FEW_ROWS = 128;
/** Among more keys, some would mostly end alike by chance. */
const [FEW_ENDINGS, ENDING_LENGTH] = [32, 2];

type Visit = (key: Value, rows: Row[]) => void;

/** Returns a function that visits some rows key by key, in the order in which the keys first occur. */
export function rowsByKey(key: KeySelector, context: OperatorContext): (rows: Row[], visit: Visit) => void {
  const lists = context.state
    .unlisted('rowsOfOneTime')
    .map<Row[]>({ name: 'byKey', keyType: BOOLEAN, memberType: key.type });
  const { hash, roughHash = hash, equal, isString } = compileEquality(key.type, context.newCode);
  const hashes = new Int32Array(FEW_ROWS);

  /**
   * Rows that have waited are no longer in the processor's cache. A loop that does little with each lets the waits for
   * their texts overlap, and the last characters mostly show that no two keys are equal.
   */
  function haveDifferentEndings(rows: readonly Row[]): boolean {
    if (!isString || rows.length > FEW_ENDINGS) return false;
    for (let i = 0; i < rows.length; i++) hashes[i] = hashText(key.of(rows[i]), ENDING_LENGTH);
    for (let i = 1; i < rows.length; i++) {
      for (let j = 0; j < i; j++) if (hashes[i] === hashes[j]) return false;
    }
    return true;
  }

  /** Undefined if there are too many rows, or if two keys look alike. */
  function groupFew(rows: readonly Row[]): Row[][] | undefined {
    if (rows.length > FEW_ROWS) return undefined;
    const groups: Row[][] = [];
    for (const row of rows) {
      const id = key.of(row);
      hashes[groups.length] = roughHash(id);
      let same = 0;
      while (hashes[same] !== hashes[groups.length]) same++;
      if (same === groups.length) groups.push([row]);
      else if (equal(id, key.of(groups[same][0]))) groups[same].push(row);
      else return undefined;
    }
    return groups;
  }

  return (rows, visit) => {
    if (rows.length === 1) return visit(key.of(rows[0]), rows);
    if (haveDifferentEndings(rows)) return rows.forEach((row) => visit(key.of(row), [row]));
    const groups = groupFew(rows);
    if (groups) return groups.forEach((group) => visit(key.of(group[0]), group));
    for (const row of rows) {
      const id = key.of(row);
      const list = lists.get(null, id) ?? [];
      list.push(row);
      lists.set(null, id, list);
    }
    lists.forEach(null, visit);
    lists.clear(null);
  };
}

/**
 * The same for rows whose notes are the bookmarks of their keys. It uses the notes up.
 * @returns False, with no row visited, if they are too many or if a note is lost.
 */
export function visitByBookmarks(
  rows: readonly Row[],
  notes: number[],
  key: KeySelector,
  bookmarks: KeyBookmarks,
  visit: Visit,
): boolean {
  if (notes.length !== rows.length || rows.length > FEW_ROWS || notes.includes(0)) return false;
  for (let i = 0; i < rows.length; i++) {
    if (notes[i] === 0) continue;
    const peers = [rows[i]];
    for (let j = i + 1; j < rows.length; j++) {
      if (notes[j] !== notes[i]) continue;
      peers.push(rows[j]);
      notes[j] = 0;
    }
    const id = key.of(rows[i]);
    bookmarks.open(id, notes[i]);
    visit(id, peers);
  }
  bookmarks.close();
  return true;
}
