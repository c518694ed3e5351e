// The file connector with a format that is not made of lines.
import fs from 'node:fs';
import { FileSink } from '../../../../executor/connectors/filesystem/sink';
import { FileSource } from '../../../../executor/connectors/filesystem/source';
import type { Saved } from '../../../../executor/contracts/connector';
import type { FileFormat } from '../../../../executor/formats';
import { inScratch } from '../../../support/scratch';
import { contextOf, stored } from './tables';

const HEADER = Buffer.from('NUM');

/** A header, one byte for each row, and a footer with their number. */
const numbers: FileFormat = {
  writer: () => (output) => {
    let count = 0;
    for (const byte of HEADER) output.byte(byte);
    return {
      write(_, [n]) {
        output.byte(n as number);
        count++;
      },
      finish: () => output.byte(count),
    };
  },
  reader: () =>
    async function* (file, tracking) {
      const [count] = await file.range(file.size - 1, file.size);
      const start = tracking?.from?.offset ?? HEADER.length;
      const bytes = await file.range(start, HEADER.length + count);
      const pointBefore = (row: number) => ({ offset: start + row, line: 1, rows: 0 });
      yield { rows: [...bytes].map((n) => [n]), pointBefore };
    },
};

function numbersIn(path: string, options = {}) {
  const { context } = contextOf({ path, options });
  return { ...context, formats: { csv: () => ({ file: numbers }) } as never };
}

test('each file that a sink rolls gets its header and its footer', () =>
  inScratch({}, async () => {
    const sink = new FileSink(numbersIn('out', { 'sink.rolling-policy.file-size': '5b' }));
    await sink.open({ isEndless: false });
    for (const n of [10, 11, 12, 13]) sink.write(0, [n, 'a']);
    await sink.prepare();
    await sink.commit();
    const files = fs.readdirSync('out').map((name) => fs.readFileSync(`out/${name}`));
    expect(files).toEqual([Buffer.of(...HEADER, 10, 11, 12, 3), Buffer.of(...HEADER, 13, 1)]);
  }));

test('a source resumes at the point that a format with ranged reads gave', () =>
  inScratch({ in: Buffer.of(...HEADER, 10, 11, 12, 3) }, async () => {
    const firstBatch = async (from?: Saved) => {
      const source = new FileSource([0], numbersIn('in'));
      await source.open(from);
      const { value } = await source.batches()[Symbol.asyncIterator]().next();
      return { rows: value.rows, beforeLast: stored(source.position(1)) };
    };
    const { rows, beforeLast } = await firstBatch();
    expect(rows).toEqual([[10], [11], [12]]);
    expect((await firstBatch(beforeLast)).rows).toEqual([[12]]);
  }));
