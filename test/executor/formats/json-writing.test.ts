import fc from 'fast-check';
import { textFormatter } from '../../../executor/formats/fields/text';
import { type JsonOptions, readJsonOptions, spellingOf } from '../../../executor/formats/json/options';
import { toInteger } from '../../../executor/values/integer';
import type { Entry, Row, Value } from '../../../executor/values/value';
import { childTypes, type DataType, isNumeric } from '../../../schema';
import { formatOf } from './reading';

function quoted(text: string): string {
  const spell = (unit: string) => {
    const usual = JSON.stringify(unit).slice(1, -1);
    return usual.startsWith('\\u') ? `\\u${usual.slice(2).toUpperCase()}` : usual;
  };
  return `"${text.split('').map(spell).join('')}"`;
}

/** The simplest writer, by way of strings. */
function spelled(value: Value, type: DataType, options: JsonOptions): string {
  if (value === null) return 'null';
  const object = (members: [string, string][]) =>
    `{${[...new Map(members)].map(([name, text]) => `${quoted(name)}:${text}`).join()}}`;
  if (type.kind === 'ARRAY') {
    return `[${(value as Row).map((item) => spelled(item, type.element, options)).join()}]`;
  }
  if (type.kind === 'ROW') {
    const members = type.fields.map((field, i): [string, string] => [
      field.name,
      spelled((value as Row)[i], field.type, options),
    ]);
    return object(members.filter(([, text]) => text !== 'null' || !options['encode.ignore-null-fields']));
  }
  if (type.kind === 'MAP') {
    const kept = (value as Entry[]).filter(
      ([key]) => key !== null || options['map-null-key.mode'] === 'LITERAL',
    );
    return object(
      kept.map(([key, item]) => [
        (key as string | null) ?? 'null',
        spelled(item, childTypes(type)[1], options),
      ]),
    );
  }
  const text = textFormatter(type, spellingOf(options))(value);
  return (isNumeric(type) && Number.isFinite(Number(value))) || type.kind === 'BOOLEAN' ? text : quoted(text);
}

const awkward = fc.constantFrom(...'"\\\n\b\0\x1f\x7f !#[]é¢Ü€\uefff\uffff\ufffd😀', '\ud800', '\udfff');
const plain = fc.string({ unit: fc.constantFrom(...'ab é時'), maxLength: 30, size: 'max' });
const text = fc.oneof(
  fc.tuple(plain, awkward, plain).map((parts) => parts.join('')),
  fc.string({ unit: awkward }),
  plain,
  fc.nat(3).map((more) => '時'.repeat(1022 + more) + '😀'),
  plain.map((part) => `${part}\t`.repeat(100)),
);
const round = fc.tuple(fc.integer({ min: -999, max: 999 }), fc.nat(12)).map(([n, zeros]) => n * 10 ** zeros);
const exact = fc.oneof(
  round,
  fc.integer(),
  fc.maxSafeInteger(),
  fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map(toInteger),
);

type Typed = readonly [sql: string, values: fc.Arbitrary<unknown>];

const SCALARS: Typed[] = [
  ['STRING', text],
  ['STRING', text],
  ['BIGINT', exact],
  ['BOOLEAN', fc.boolean()],
  ['DATE', fc.nat(30_000)],
  ['TIMESTAMP_LTZ(3)', fc.integer({ min: -6e13, max: 2.5e14 })],
  [
    'DOUBLE',
    fc.oneof(
      fc.double(),
      fc.tuple(fc.oneof(round, fc.integer()), fc.nat(10)).map(([n, places]) => n / 10 ** places),
    ),
  ],
  ...[0, 2, 7, 9, 18].map((scale): Typed => [`DECIMAL(38, ${scale})`, exact]),
];

const orNull = (values: fc.Arbitrary<unknown>) => fc.option(values, { freq: 6 });
const key = fc.option(fc.oneof(fc.constantFrom('a', 'null'), text));
const { columns } = fc.letrec<{ typed: Typed; columns: Typed }>((tie) => ({
  typed: fc.oneof(
    { maxDepth: 3 },
    { weight: 4, arbitrary: fc.constantFrom(...SCALARS) },
    tie('typed').map(([sql, values]): Typed => [`ARRAY<${sql}>`, fc.array(orNull(values), { maxLength: 3 })]),
    tie('typed').map(([sql, values]): Typed => [
      `MAP<STRING, ${sql}>`,
      fc.array(fc.tuple(key, orNull(values)), { maxLength: 8 }),
    ]),
    tie('columns').map(([sql, values]): Typed => [`ROW<${sql}>`, values]),
  ),
  columns: fc
    .array(tie('typed'), { minLength: 1, maxLength: 4 })
    .map((fields): Typed => [
      fields.map(([sql], i) => `\`${['n', 'a "b"', 'größe_in_metern', '😀'][i]}\` ${sql}`).join(),
      fc.tuple(...fields.map(([, values]) => orNull(values))),
    ]),
}));

test.each<Record<string, string>>([
  { 'map-null-key.mode': 'DROP' },
  {
    'map-null-key.mode': 'LITERAL',
    'encode.ignore-null-fields': 'true',
    'encode.decimal-as-plain-number': 'true',
    'timestamp-format.standard': 'ISO-8601',
  },
])('with %j, values of any type go straight to the bytes that strings give', (given) => {
  const tables = columns.chain(([sql, row]) =>
    fc.tuple(fc.constant(sql), fc.array(row, { minLength: 10, maxLength: 20 })),
  );
  fc.assert(
    fc.property(tables, ([sql, rows]) => {
      const format = formatOf('json', sql, given);
      const { physical, options } = format.context.table;
      const type = { kind: 'ROW', fields: physical } as DataType;
      const lines = (rows as Row[]).map((row) => `${spelled(row, type, readJsonOptions(options))}\n`);
      expect(format.writeBytes(rows as Row[]).toString()).toBe(lines.join(''));
    }),
  );
});
