import fc from 'fast-check';
import { Output } from '../../../executor/formats';
import type { Row } from '../../../executor/values/value';
import { formatOf } from './reading';

const text = fc.string({
  unit: fc.constantFrom(...',"\\\n\ré😀a{}'),
  minLength: 1,
  maxLength: 700,
  size: 'max',
});
const pair = fc.tuple(fc.integer(), text);

test.each<[string, string, Record<string, string>, fc.Arbitrary<Row>]>([
  ['csv', 'n INT, s STRING', {}, pair],
  ['json', 'n INT, s STRING', {}, pair],
  ['debezium-json', 'n INT, s STRING', {}, pair],
  ['raw', 's STRING', {}, fc.tuple(text)],
  ['raw', 'n INT', { endianness: 'little-endian' }, fc.tuple(fc.integer())],
])('%s (%s) decodes messages that touch each other, and changes no byte', (name, columns, options, row) => {
  const { codec, context } = formatOf(name, columns, options);
  const encode = codec.encoder(context);
  const decode = codec.decoder([...context.table.physical.keys()], context);
  const output = new Output(1 << 9);
  fc.assert(
    fc.property(fc.array(row), (rows) => {
      const messages = rows.map((each) => {
        encode(output, 0, each);
        return Buffer.from(output.takeMessage());
      });
      const bytes = Buffer.concat(messages);
      const decoded: Row[] = [];
      let start = 0;
      for (const { length } of messages) decode(bytes, start, (start += length), decoded, []);
      expect(decoded).toEqual(rows);
      expect(bytes.equals(Buffer.concat(messages))).toBe(true);
    }),
  );
});

test.each([
  ['csv', '1,a'],
  ['json', '{"n":1,"s":"a"}'],
])('a message of %s has no line break', (name, expected) => {
  const { codec, context } = formatOf(name, 'n INT, s STRING');
  const output = new Output();
  codec.encoder(context)(output, 0, [1, 'a']);
  expect(output.takeMessage().toString()).toBe(expected);
});
