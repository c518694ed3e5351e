// A JSON object in which no key is a column gives a row of NULLs, which is rarely what was meant.
import { quote } from '../../../schema';
import { CLOSE_OBJECT } from '../../values/ascii';
import type { Tolerance } from '../tolerance';
import type { JsonCursor } from './cursor';

const KEYS_SHOWN = 5;

/** Keys that give away an envelope, and what to do about it. */
const ENVELOPES: readonly (readonly [keys: readonly string[], hint: string])[] = [
  [
    ['schema', 'payload'],
    'Kafka Connect has wrapped it. Declare one column payload ROW<...>, or set schemas.enable=false on the converter.',
  ],
  [['op', 'after'], "It looks like an event of Debezium. Set 'format' = 'debezium-json'."],
  [['op_type', 'after'], "It looks like an event of GoldenGate. Set 'format' = 'ogg-json'."],
  [['type', 'data', 'isDdl'], "It looks like an event of Canal. Set 'format' = 'canal-json'."],
  [['type', 'data', 'database'], "It looks like an event of Maxwell. Set 'format' = 'maxwell-json'."],
];

/**
 * Looks again at the object that the cursor has just passed, and leaves the cursor where it is.
 * @param start Where its opening brace is.
 * @returns For each key, whether it has a value other than null.
 */
export function keysAt(cursor: JsonCursor, start: number): Map<string, boolean> {
  const keys = new Map<string, boolean>();
  cursor.position = start + 1;
  if (cursor.accept(CLOSE_OBJECT)) return keys;
  do {
    cursor.key();
    const key = cursor.text();
    const hasValue = !cursor.acceptNull();
    if (hasValue) cursor.skip();
    keys.set(key, hasValue);
  } while (cursor.hasMore(CLOSE_OBJECT));
  return keys;
}

export function countUnknownRecord(cursor: JsonCursor, start: number, tolerance: Tolerance): void {
  tolerance.lose('unknownRecords', () => {
    const keys = [...keysAt(cursor, start).keys()];
    const shown = keys.slice(0, KEYS_SHOWN).map((key) => quote(key));
    if (keys.length > KEYS_SHOWN) shown.push('...');
    return {
      message: `No key of this record is a column, so its row is all NULL. It has ${shown.join(', ')}.`,
      hint:
        ENVELOPES.find(([wanted]) => wanted.every((key) => keys.includes(key)))?.[1] ??
        'A key must match the name of its column exactly. The record may also belong to another table.',
    };
  });
}
