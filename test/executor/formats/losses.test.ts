// What a format drops or misreads is counted, and named once.
import type { Report } from '../../../api';
import type { RecordCursor } from '../../../executor/connectors/kafka/client/records';
import { recordDecoder } from '../../../executor/connectors/kafka/decoding';
import { KafkaTable } from '../../../executor/connectors/kafka/table';
import { FORMATS } from '../../../executor/registry/formats';
import { Losses, NO_LOSSES } from '../../../executor/metrics/losses';
import { checkTableOptions } from '../../../schema';
import { errorOf, fileTable, type JobOptions, jsonLines, printTable, runJob } from '../../support/jobs';
import { contextOf } from '../connectors/files/tables';

const COLUMNS = 'id INT, v INT';
const STRICT = { config: { 'streamplan.strict-formats': true } };

function sourceOf({ nodes }: Report) {
  const { skippedRecords, nulledFields, unknownRecords, missedRetractions } = nodes[0];
  return { skippedRecords, nulledFields, unknownRecords, missedRetractions };
}

async function copy(
  format: string,
  content: string | Buffer,
  own: Record<string, string> = {},
  columns = COLUMNS,
  jobOptions: JobOptions = {},
) {
  const options = Object.fromEntries(Object.entries(own).map(([key, value]) => [`${format}.${key}`, value]));
  const sql = `${fileTable('t', columns, 'in', { format, ...options })}${printTable('o', columns)}INSERT INTO o SELECT * FROM t;`;
  const { lines, warnings, report } = await runJob(sql, { in: content }, jobOptions);
  return { lines, warnings, counts: sourceOf(report) };
}

const IGNORE = { 'ignore-parse-errors': 'true' };
const counts = (some: Partial<typeof NO_LOSSES>) => ({ ...NO_LOSSES, ...some });
const like = (...patterns: RegExp[]) => patterns.map((pattern): unknown => expect.stringMatching(pattern));

describe('ignore-parse-errors', () => {
  test('in CSV', async () => {
    expect(await copy('csv', '1,x\n2,2,2\n3\n"4"x,4\n5,5\n"6,6\n7,7\n', IGNORE)).toEqual({
      lines: ['+I[1, null]', '+I[3, null]', '+I[5, 5]'],
      counts: counts({ skippedRecords: 4, nulledFields: 2 }),
      warnings: like(
        /^in:1: warning: Column v: "x" is not an INT. It is read as NULL.*\n.*csv.null-literal/,
        /^in:2: warning: The record has 3 fields.* The record is skipped/,
        /skipped 4 records, and read 2 bad fields as NULL in all/,
      ),
    });
  });

  test('in the elements of a CSV field', async () => {
    expect(await copy('csv', '1;x;3\n', IGNORE, 'a ARRAY<INT>')).toMatchObject({
      lines: ['+I[[1, null, 3]]'],
      counts: counts({ nulledFields: 1 }),
    });
  });

  test('in the scanned lines of a large file', async () => {
    const { counts: found } = await copy('csv', '1000000,x\n1000000,1\n'.repeat(20_000), IGNORE);
    expect(found).toEqual(counts({ nulledFields: 20_000 }));
  });

  test('in JSON, where a blank line is no loss', async () => {
    const text = '{"id":1,"v":"x"}\r\n\r\n \n{"id":\n{"id":2}{"id":3}\n{"id":"\xff"}\n';
    expect(await copy('json', Buffer.from(text, 'latin1'), IGNORE)).toEqual({
      lines: ['+I[1, null]', '+I[2, null]'],
      counts: counts({ skippedRecords: 3, nulledFields: 1 }),
      warnings: like(
        /^in:1: .*"x" is not an INT/,
        /^in:4: .*not JSON.* The record is skipped/,
        /skipped 3 records in all/,
      ),
    });
  });

  test('does not advise setting itself', async () => {
    const { warnings } = await copy('debezium-json', '{"op":"x"}\n', IGNORE);
    expect(warnings).toEqual(like(/"op" is "x".* skipped, as ignore-parse-errors is set\.$/));
  });

  test.each([
    ['csv', ['1,a', 'x,b', '1,2,3', ''], { skippedRecords: 2, nulledFields: 1 }],
    ['json', ['{"n":"x"}', '{', '{"other":1}'], { skippedRecords: 1, nulledFields: 1, unknownRecords: 1 }],
  ] as const)('in messages of %s', (format, messages, expected) => {
    const options = { format, [`${format}.ignore-parse-errors`]: 'true' };
    const { context, warnings } = contextOf({ path: 'none', options });
    const losses = new Losses();
    const read = FORMATS[format]().codec.decoder([0, 1], { ...context, losses });
    for (const message of messages) read(Buffer.from(message), 0, message.length, [], []);
    expect(losses.counts).toEqual(counts(expected));
    expect(warnings).toHaveLength(Object.keys(expected).length);
  });
});

test('a Kafka record without its key is counted, and a bad one is named by its offset', () => {
  const options = {
    connector: 'kafka',
    topic: 'orders',
    'properties.bootstrap.servers': '127.0.0.1:9092',
    'scan.startup.mode': 'earliest-offset',
    'key.format': 'json',
    'key.fields': 'n',
    'value.format': 'json',
    'value.json.ignore-parse-errors': 'true',
  };
  const { context, warnings } = contextOf({ path: 'none' });
  const table = { ...context.table, options };
  const losses = new Losses();
  const access = checkTableOptions(options, table.physical, 'read');
  const { decoder: decode } = recordDecoder([0, 1], new KafkaTable({ ...context, table, access, losses }));
  const receive = (offset: number, key: string | null, value: string) => {
    const bytes = Buffer.from(`${value} ${key ?? ''} `);
    const keyStart = value.length + 1;
    const bounds = {
      valueStart: 0,
      valueEnd: value.length,
      keyStart,
      keyEnd: keyStart + (key?.length ?? -1),
    };
    decode({ bytes, offset, ...bounds } as RecordCursor, { topic: 'orders', partition: 0 }, [], []);
  };
  receive(4, null, '{"n":1}');
  receive(5, '{"n":1}', '{');
  expect(losses.counts).toEqual(counts({ skippedRecords: 2 }));
  expect(warnings).toEqual(like(/offset 4: It has no key/, /offset 5: It is not JSON.* skipped/));
});

test('a DECIMAL that overflows is counted, also when files are read strictly', async () => {
  expect(await copy('csv', '123.4\n', {}, 'd DECIMAL(3, 1)', STRICT)).toEqual({
    lines: ['+I[null]'],
    counts: counts({ nulledFields: 1 }),
    warnings: like(/does not fit DECIMAL/),
  });
});

describe('a record with no known key', () => {
  test('names its keys and their likely origin; an empty object is just NULLs', async () => {
    expect(
      await copy('json', jsonLines([{}, { schema: {}, payload: { id: 1 } }, { v: null, other: 1 }])),
    ).toMatchObject({
      counts: counts({ unknownRecords: 1 }),
      warnings: like(/^in:2: .*It has "schema", "payload".\n.*Kafka Connect/),
    });
  });

  test('is counted in a large file, and in change events', async () => {
    const large = await copy('json', '{"first":1,"second":2}\n'.repeat(20_000));
    expect(large.counts).toEqual(counts({ unknownRecords: 20_000 }));
    const event = await copy('maxwell-json', jsonLines([{ type: 'insert', data: { other: 1 } }]));
    expect(event.counts).toEqual(counts({ unknownRecords: 1 }));
  });
});

describe('an old row with only its key', () => {
  const sums = async (key: string, before: object) => {
    const source = fileTable('t', `id INT, g STRING, v INT, note STRING${key}`, 'in', {
      format: 'debezium-json',
    });
    const events = [
      { op: 'c', after: { id: 1, ...before } },
      { op: 'd', before: { id: 1, ...before } },
    ];
    const sql = `${source}${printTable('o', 'g STRING, s INT')}INSERT INTO o SELECT g, SUM(v) FROM t GROUP BY g;`;
    return (await runJob(sql, { in: jsonLines([...events, ...events]) })).warnings;
  };

  test.each([', PRIMARY KEY (id) NOT ENFORCED', ''])(
    'gets one warning, unlike a row with NULLs (%s)',
    async (key) => {
      expect(await sums(key, { g: null, v: null })).toEqual(
        like(/^in:2: .*only for id\..*\n.*REPLICA IDENTITY FULL/),
      );
      expect(await sums(key, { g: null, v: null, note: 'not read' })).toEqual([]);
    },
  );
});

describe("Maxwell's bootstrap and DDL", () => {
  const EVENTS = jsonLines([
    { type: 'table-create', def: { table: 't' }, sql: 'CREATE TABLE t' },
    { type: 'bootstrap-start', data: {} },
    { type: 'bootstrap-insert', data: { id: 1 } },
    { type: 'bootstrap-complete', data: {} },
    { type: 'table-alter', old: { table: 't', columns: [] }, def: { table: 't' } },
    { type: 'insert', data: { id: 2 } },
  ]);

  test('are read whole', async () => {
    expect(await copy('maxwell-json', EVENTS)).toEqual({
      lines: ['+I[1, null]', '+I[2, null]'],
      counts: NO_LOSSES,
      warnings: like(/Flink would refuse/),
    });
  });

  test('are skipped as in Flink under ignore-parse-errors, where the lost row is named', async () => {
    expect(await copy('maxwell-json', EVENTS, IGNORE)).toEqual({
      lines: ['+I[2, null]'],
      counts: counts({ skippedRecords: 1 }),
      warnings: like(/^in:3: .*row of a bootstrap.*\n.*neither ignore-parse-errors/),
    });
  });
});

describe("Canal's DDL", () => {
  const around = (...events: object[]) =>
    jsonLines([{ type: 'INSERT', data: [{ id: '1' }] }, ...events, { type: 'INSERT', data: [{ id: '2' }] }]);
  const ddl = (type: string) => ({ type, isDdl: true, data: null, old: null });

  test('is passed over, unless files are read strictly', async () => {
    const events = around(ddl('ALTER'), ddl('CINDEX'), ddl('RENAME'), { type: 'QUERY', isDdl: false });
    expect(await copy('canal-json', events)).toEqual({
      lines: ['+I[1, null]', '+I[2, null]'],
      counts: NO_LOSSES,
      warnings: like(/^in:2: .*Flink would refuse.*"ALTER"/),
    });
    expect(await errorOf(() => copy('canal-json', events, {}, COLUMNS, STRICT))).toContain(
      '"ALTER", not one of',
    );
  });

  test('is counted if it removes rows', async () => {
    expect(await copy('canal-json', around(ddl('TRUNCATE')))).toMatchObject({
      counts: counts({ skippedRecords: 1 }),
      warnings: like(/Flink would refuse/, /"TRUNCATE" is skipped.*results still have them/),
    });
  });
});

describe('a null-literal that has the escape character', () => {
  const MYSQL = { 'null-literal': '\\N', 'escape-character': '\\' };

  test('is NULL', async () => {
    expect(await copy('csv', '\\N,\\N\n2,a\\,b\\N\n', MYSQL, 'id INT, s STRING')).toMatchObject({
      lines: ['+I[null, null]', '+I[2, a,bN]'],
      warnings: like(/^in:1: .*the escape character hides/),
    });
  });

  test('is text where files are read as Flink reads them, with a warning', async () => {
    expect(await copy('csv', '1,\\N\n2,\\N\n', MYSQL, 'id INT, s STRING', STRICT)).toMatchObject({
      lines: ['+I[1, N]', '+I[2, N]'],
      warnings: like(/hides the null-literal \\N/),
    });
  });
});

describe("Debezium's own spellings", () => {
  const event = (x: unknown) => jsonLines([{ op: 'c', after: { x } }]);

  test.each([
    ['DECIMAL(10, 2)', 'B1s=', 'decimal.handling.mode=string'],
    ['DECIMAL(10, 2)', { scale: 2, value: 'B1s=' }, 'decimal.handling.mode=string'],
    ['DECIMAL(10, 2)', '18 EUR', 'a currency'],
    ['TIME', 3_600_000_000, 'since midnight'],
    ['TIMESTAMP(3)', 1_709_251_200_000, 'TO_TIMESTAMP_LTZ(x, 3)'],
    ['TIMESTAMP(6)', 1_709_251_200_000_000, 'TO_TIMESTAMP_LTZ(x / 1000, 3)'],
  ])('a %s of %j gets a hint of "%s"', async (type, value, hint) => {
    expect(await errorOf(() => copy('debezium-json', event(value), {}, `x ${type}`))).toContain(hint);
  });

  test('the hint for a DATE gives that date', async () => {
    const error = await errorOf(() => copy('debezium-json', event(19783), {}, 'x DATE'));
    const source = fileTable('t', 'x INT', 'in', { format: 'debezium-json' });
    const sql = `${source}${printTable('o', 'd DATE')}INSERT INTO o SELECT ${/compute (.*)\.$/.exec(error)?.[1]} FROM t;`;
    expect((await runJob(sql, { in: event(19783) })).lines).toEqual(['+I[2024-03-01]']);
  });
});
