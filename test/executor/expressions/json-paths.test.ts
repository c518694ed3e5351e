import fc from 'fast-check';
import { type Json, JsonNumber, printJson } from '../../../executor/expressions/json/document';
import { JsonOutline, ROOT } from '../../../executor/expressions/json/outline';
import { routeOf, select, selectIn } from '../../../executor/expressions/json/select';
import { readJsonPath } from '../../../schema';
import { evaluate } from './evaluate';

const outline = new JsonOutline();

const joined = (...parts: string[][]) =>
  fc.tuple(...parts.map((choices) => fc.constantFrom(...choices))).map((texts) => texts.join(''));
const space = ['', '', ' ', '\n\t'];
const number = joined(
  ['', '-'],
  ['0', '0', '12', '100'],
  ['', '.0', '.50', '.000001', '.0000001', '.000000', '.0000000'],
  ['', '', 'e2', 'E-3'],
);
const name = joined(space, ['"a"', '"b"', '"ab"', '"\\u0061"'], space, [':']);
const { container } = fc.letrec<{ value: string; container: string }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    joined(space, ['"x"', '""', '"é😀"', '"\\n\\"\\u00e9"', 'true', 'false', 'null'], space),
    number,
    tie('container'),
  ),
  container: fc.oneof(
    fc.array(tie('value'), { maxLength: 4 }).map((items) => `[${items.join()}]`),
    fc
      .array(fc.tuple(name, tie('value')), { maxLength: 4 })
      .map((members) => `{${members.map((member) => member.join('')).join()}}`),
  ),
}));

function plain(json: Json): unknown {
  if (json instanceof Map) return Object.fromEntries([...json].map(([key, value]) => [key, plain(value)]));
  return Array.isArray(json) ? json.map(plain) : json instanceof JsonNumber ? Number(json.text) : json;
}

/** The shortest start of the text that is JSON, since what follows a document is ignored. */
function firstDocument(text: string): unknown {
  for (const { index } of text.matchAll(/[\]}]/g)) {
    try {
      return JSON.parse(text.slice(0, index + 1));
    } catch {
      continue;
    }
  }
  return undefined;
}

test('an outline holds what JSON.parse finds, and refuses what it refuses', () => {
  const stray = fc.constantFrom('', ...'"\\,:[]{}0-.eu x\0');
  fc.assert(
    fc.property(container, fc.nat(), fc.nat(1), stray, (whole, place, removed, added) => {
      const at = 1 + (place % whole.length);
      const text = whole.slice(0, at) + added + whole.slice(at + removed);
      outline.read(text);
      expect(outline.isValid ? plain(outline.build(ROOT)) : undefined).toEqual(firstDocument(text));
    }),
    { numRuns: 1500 },
  );
});

test('a number keeps its text only where Java spells it so', () => {
  fc.assert(
    fc.property(number, (text) => {
      outline.read(text);
      expect(printJson(outline.build(ROOT))).toBe(new JsonNumber(text).toString());
    }),
    { numRuns: 500 },
  );
});

test('a path finds in an outline what it finds in the whole document', () => {
  const step = fc.constantFrom(...".a .a .b [0] [1] [-1] [-3] [*] ..a ['a','b'] [0,1] .length()".split(' '));
  const path = fc
    .tuple(fc.constantFrom('lax', 'strict'), fc.array(step, { maxLength: 3 }))
    .filter(([, steps]) => !steps.slice(0, -1).includes('.length()'))
    .map(([mode, steps]) => readJsonPath(`${mode} $${steps.join('')}`));
  fc.assert(
    fc.property(container, path, (text, pattern) => {
      outline.read(text);
      expect(selectIn(outline, routeOf(pattern), true)).toEqual(
        select(outline.build(ROOT), pattern.steps, pattern.isLax),
      );
    }),
    { numRuns: 1500 },
  );
});

test('calls on two columns each see their own document, of any size', async () => {
  const long = JSON.stringify({ items: Array.from({ length: 200_000 }, (_, n) => n), a: 'long' });
  const rows = [
    { s: '{"a":1,"b":2}', t: '{"a":3}' },
    { s: long, t: long },
    { s: '{"a":4,"b":5}', t: '{"a":' },
  ];
  const calls = "JSON_VALUE(s, '$.a'), JSON_VALUE(t, '$.a'), JSON_VALUE(s, '$.b')";
  expect(await evaluate(`ARRAY[${calls}]`, 's STRING, t STRING', rows)).toEqual([
    '[1, 3, 2]',
    '[long, long, NULL]',
    '[4, NULL, 5]',
  ]);
});
