import { ScannedJsonLines } from '../../../executor/formats/json/scanner/lines';
import { errorOf } from '../../support/jobs';
import { chunked, formatOf } from './reading';

async function textOf(json: string, columns = 's STRING') {
  const { rows } = await formatOf('json', columns).read(`{"s":${json}}\n`);
  return rows[0][0];
}

test('a number beyond a DOUBLE is the word Infinity in quotes, unless the table has a DECIMAL', async () => {
  expect(await textOf('[1e400, -1e400]')).toBe('["Infinity","-Infinity"]');
  expect(await textOf('[1e400, -1e400]', 's STRING, d DECIMAL')).toBe('[1E+400,-1E+400]');
});

test.each([
  ['{"a":[1,}', 'expected a value'],
  ['{"a" 1}', 'expected a colon'],
  ['["\\x"]', 'has an escape that JSON does not have'],
  ['['.repeat(5000), 'nested more than 200 deep'],
])('%.20s is not read as text', async (json, message) => {
  expect(await errorOf(() => textOf(json))).toContain(message);
});

test('a scan of a large file spells values as the decoder does', async () => {
  const take = jest.spyOn(ScannedJsonLines.prototype, 'take');
  const spellings = [
    ['2.50', '2.5'],
    ['"2.50"', '2.50'],
    ['-0', '0'],
    ['12', '12'],
    ['1e3', '1000.0'],
    ['{"a": "\\/", "b": 1.10}', '{"a":"/","b":1.1}'],
    ['"x"', 'x'],
  ];
  const lines = Array.from({ length: 30_000 }, (_, i) => spellings[i % 97 < 7 ? i % 97 : 0]);
  const file = Buffer.from(lines.map(([json]) => `{"s":${json}}\n`).join(''));
  const format = formatOf('json', 's STRING', { 'decode.json-parser.enabled': 'false' });
  const { rows } = await format.readChunks(chunked(file, [1 << 16]), false);
  expect(rows.join('\n')).toBe(lines.map(([, text]) => text).join('\n'));
  expect(take).toHaveBeenCalled();
});
