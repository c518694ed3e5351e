import { quote, StreamplanError } from '../../../schema';
import { DELETE, INSERT, type Row, UPDATE_AFTER, UPDATE_BEFORE } from '../../values/value';
import type { JsonReaders } from '../json/readers';
import type { ObjectRules, RecordShape } from '../json/shape';
import {
  envelope,
  objectAt,
  objectsAt,
  required,
  rowBefore,
  TEXT,
  unknownOperation,
  withoutNulls,
} from './envelope';
import { OLD_ROW_HINT } from './old-rows';

/** How to read the table's row, the row before a change, and the changed columns of one. */
export interface RowRules {
  readonly whole: ObjectRules;
  readonly old: ObjectRules;
  readonly partial: ObjectRules;
  readonly readers: JsonReaders;
}

/** An envelope with the whole row before the change and after it, as Debezium and GoldenGate write. */
export interface BeforeAfterDialect {
  readonly key: 'op' | 'op_type';
  readonly inserts: readonly string[];
  readonly update: string;
  readonly delete: string;
  /** What to do about an event with no operation. */
  readonly hint?: string;
}

/** Maxwell's events that hold no row: the ends of a bootstrap, and DDL. */
const MAXWELL_ROWLESS = /^(bootstrap-(start|complete)|(table|database)-(create|alter|drop))$/;
/** Canal's and Maxwell's events after which a table's rows are gone, with no delete for any of them. */
const REMOVES_ROWS = /^(TRUNCATE|ERASE|(table|database)-drop)$/;

/** Whether to pass over an event that holds no row, at which Flink stops. */
function passesOver(type: string, { options, reading }: JsonReaders): boolean {
  const { tolerance } = reading;
  if (!options['ignore-parse-errors'] && !tolerance.allows(`an event of the type ${quote(type)}`)) {
    return false;
  }
  if (REMOVES_ROWS.test(type)) {
    tolerance.lose('skippedRecords', () => ({
      message: `An event of the type ${quote(type)} is skipped. If it removed rows of this table, the results still have them.`,
      hint: 'Only a DELETE gives an event for each row.',
    }));
  }
  return true;
}

export function beforeAfterEvents(
  { whole, old, readers }: RowRules,
  dialect: BeforeAfterDialect,
): RecordShape {
  const { key, inserts } = dialect;
  const parts = {
    before: objectAt('before', old, readers),
    after: objectAt('after', whole, readers),
    [key]: TEXT,
  };
  return {
    object: readers.object(envelope(parts)),
    addRows(event, rows, kinds) {
      const before = event[0] as Row | null;
      const after = event[1] as Row | null;
      const operation = required(event[2] as string | null, key, dialect.hint);
      if (inserts.includes(operation)) {
        rows.push(required(after, 'after'));
        kinds.push(INSERT);
      } else if (operation === dialect.update) {
        rows.push(required(before, 'before', OLD_ROW_HINT), required(after, 'after'));
        kinds.push(UPDATE_BEFORE, UPDATE_AFTER);
      } else if (operation === dialect.delete) {
        rows.push(required(before, 'before', OLD_ROW_HINT));
        kinds.push(DELETE);
      } else {
        throw unknownOperation(key, operation, [...inserts, dialect.update, dialect.delete].join(', '));
      }
    },
  };
}

/** For events that Kafka Connect has wrapped in `schema` and `payload`. */
export function wrapped({ object, addRows }: RecordShape, readers: JsonReaders): RecordShape {
  const hint = "If events have no schema, remove 'debezium-json.schema-include'.";
  return {
    object: readers.object(envelope({ payload: objectAt('payload', object, readers) })),
    addRows: (wrapper, rows, kinds) =>
      addRows(required(wrapper[0] as Row | null, 'payload', hint), rows, kinds),
  };
}

export function maxwellEvents({ whole, partial, readers }: RowRules): RecordShape {
  const parts = {
    data: objectAt('data', whole, readers),
    old: objectAt('old', partial, readers),
    type: TEXT,
  };
  return {
    object: readers.object(envelope(parts)),
    addRows(event, rows, kinds) {
      const type = required(event[2] as string | null, 'type');
      if (type === 'bootstrap-insert') {
        if (!readers.reading.tolerance.allows("the rows of Maxwell's bootstrap")) {
          throw new StreamplanError('data', 'The event is a row of a bootstrap, which Flink does not read.', {
            hint: 'It is read here if neither ignore-parse-errors nor streamplan.strict-formats is set.',
          });
        }
      } else if (type !== 'insert' && type !== 'update' && type !== 'delete') {
        if (MAXWELL_ROWLESS.test(type) && passesOver(type, readers)) return;
        throw unknownOperation('type', type, 'insert, update, delete');
      }
      const row = required(event[0] as Row | null, 'data');
      if (type === 'update') {
        rows.push(rowBefore(required(event[1] as Row | null, 'old'), row), row);
        kinds.push(UPDATE_BEFORE, UPDATE_AFTER);
      } else {
        rows.push(row);
        kinds.push(type === 'delete' ? DELETE : INSERT);
      }
    },
  };
}

/**
 * One Canal event holds all the rows of a statement.
 * @param isWanted Sees an event's origin before its rows, since those of another table need not fit this one's types.
 */
export function canalEvents(
  { whole, partial, readers }: RowRules,
  isWanted?: (database: string, table: string) => boolean,
): RecordShape {
  const origin = { database: TEXT, table: TEXT };
  const parts = {
    data: objectsAt('data', whole, readers),
    old: objectsAt('old', partial, readers),
    isDdl: TEXT,
    type: TEXT,
    ...(isWanted && origin),
  };
  return {
    object: readers.object(envelope(parts)),
    filter: isWanted && {
      object: readers.object(envelope(origin)),
      isWanted: ([database, table]) => isWanted((database ?? '') as string, (table ?? '') as string),
    },
    addRows(event, rows, kinds) {
      const data = withoutNulls('data', event[0]);
      const old = withoutNulls('old', event[1]);
      const type = required(event[3] as string | null, 'type');
      if (type === 'CREATE') return;
      if (type !== 'INSERT' && type !== 'UPDATE' && type !== 'DELETE') {
        // A QUERY is the text of a statement, whose rows have events of their own.
        if ((event[2] === 'true' || type === 'QUERY') && passesOver(type, readers)) return;
        throw unknownOperation('type', type, 'INSERT, UPDATE, DELETE, CREATE');
      }
      required(data, 'data').forEach((row, i) => {
        if (type === 'UPDATE') {
          rows.push(rowBefore(required(old?.[i], 'old'), row), row);
          kinds.push(UPDATE_BEFORE, UPDATE_AFTER);
        } else {
          rows.push(row);
          kinds.push(type === 'INSERT' ? INSERT : DELETE);
        }
      });
    },
  };
}
