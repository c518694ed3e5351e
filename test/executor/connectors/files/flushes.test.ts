import fs from 'node:fs';
import { FileSink } from '../../../../executor/connectors/filesystem/sink';
import { INSERT } from '../../../../executor/values/value';
import { errorOf } from '../../../support/jobs';
import { inScratch } from '../../../support/scratch';
import { contextOf } from './tables';
import { visibleIn } from './two-phases';

const OUT = { path: 'out' };
/** Their text is long enough for a flush. */
const MANY = 220_000;
const FIRST = 1_000_000_000;

async function openSink(options = {}) {
  const sink = new FileSink(contextOf({ ...OUT, options, partitionKeys: ['s'] }).context);
  await sink.open({ isEndless: false, owner: 'job' });
  let written = 0;
  return {
    sink,
    async write(count: number) {
      for (let i = 0; i < count; i++) sink.write(INSERT, [FIRST + written++, 'a']);
      await sink.drain();
    },
    async expectAllOnceCommitted() {
      await sink.prepare();
      await sink.commit();
      const numbers = await visibleIn(OUT);
      expect(numbers.length).toBe(written);
      expect(numbers.findIndex((n, i) => n !== FIRST + i)).toBe(-1);
    },
  };
}

test('rows that come while a flush is under way follow it, also into the next file', () =>
  inScratch({}, async () => {
    const { write, expectAllOnceCommitted } = await openSink({ 'sink.rolling-policy.file-size': '5 mb' });
    for (const count of [MANY, 1, MANY, 50_000, MANY, MANY, 3]) await write(count);
    await expectAllOnceCommitted();
  }));

test.each(['flush', 'prepare'])('a failed flush fails the next %s, and loses no row', (next) =>
  inScratch({ 'out/s=a': 'in the way' }, async () => {
    const { sink, write, expectAllOnceCommitted } = await openSink();
    await write(MANY);
    const failure = await errorOf(() => (next === 'flush' ? write(MANY) : sink.prepare()));
    expect(failure).toMatch(/Cannot write out\/s=a\/part-/);
    fs.rmSync('out/s=a');
    await expectAllOnceCommitted();
  }),
);

test('an abort while a flush is under way leaves no draft', () =>
  inScratch({}, async () => {
    const { sink, write } = await openSink();
    await write(MANY);
    await sink.abort();
    expect(fs.readdirSync('out/s=a')).toEqual([]);
  }));
