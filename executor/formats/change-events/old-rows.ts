import type { TableDefinition } from '../../../schema';
import type { Row } from '../../values/value';
import type { JsonCursor } from '../json/cursor';
import type { ObjectRules } from '../json/shape';
import { keysAt } from '../json/unknown-record';
import type { Tolerance } from '../tolerance';

export const OLD_ROW_HINT =
  'The database must log whole old rows. In Postgres, set REPLICA IDENTITY FULL on the table.';

/**
 * Looks at the row before each change, and warns of the first that holds nothing but its key. Such a row retracts
 * something other than what was inserted. Without a primary key, a lone value among several columns counts as the key.
 *
 * @param columns Those of the row.
 */
export function oldRowReview(
  columns: readonly number[],
  { physical, primaryKey }: TableDefinition,
  tolerance: Tolerance,
): ObjectRules['review'] {
  const others = [...columns.keys()].filter((i) => !primaryKey.includes(physical[columns[i]].name));
  let isWatching = others.length > 0 && (primaryKey.length > 0 || physical.length > 2);
  const mostValues = primaryKey.length > 0 ? 0 : Math.min(1, others.length - 1);

  function mayLackValues(row: Row): boolean {
    let values = 0;
    for (const i of others) if (row[i] !== null && ++values > mostValues) return false;
    return true;
  }

  function run(cursor: JsonCursor, start: number): void {
    // The columns that the query does not read tell a partial row from one that just has NULLs.
    const filled = [...keysAt(cursor, start)].flatMap(([key, hasValue]) => (hasValue ? key : []));
    const isOnlyKey =
      primaryKey.length > 0 ? filled.every((key) => primaryKey.includes(key)) : filled.length === 1;
    if (filled.length === 0 || !isOnlyKey) return;
    isWatching = false;
    tolerance.warn(
      `The event's "before" has a value only for ${filled.join(', ')}. If the row had others, it is not retracted properly.`,
      `${OLD_ROW_HINT} It does no harm with a primary key and SET 'table.exec.source.cdc-events-duplicate' = 'true', which takes old rows from state.`,
    );
  }

  return { isDue: (row) => isWatching && mayLackValues(row), run };
}
