import fs from 'node:fs';
import fc from 'fast-check';
import { compile } from '../../../api';
import { TimeZone } from '../../../executor/values/time-zone';
import { streamplan } from '../../support/command';
import { fileTable, printTable } from '../../support/jobs';
import { inScratch } from '../../support/scratch';

test.each([
  ['Europe/Berlin', '2024-03-31T01:00Z', 1, 2],
  ['America/New_York', '2023-11-05T06:00Z', -4, -5],
  ['Australia/Lord_Howe', '2024-04-06T15:00Z', 11, 10.5],
  ['Asia/Amman', '2021-10-28T22:00Z', 3, 2],
])(
  'the offset of %s changes at %s to the millisecond, in whatever order it is asked',
  (name, at, from, to) => {
    const distance = fc.oneof(fc.integer({ min: -2, max: 2 }), fc.integer({ min: -2e8, max: 2e8 }));
    fc.assert(
      fc.property(fc.array(distance, { minLength: 5 }), (distances) => {
        const zone = new TimeZone(name);
        expect(distances.map((each) => zone.offsetAt(Date.parse(at) + each) / 3_600_000)).toEqual(
          distances.map((each) => (each < 0 ? from : to)),
        );
      }),
      { numRuns: 20 },
    );
  },
);

test.each([
  ['America/New_York', '2023-11-05T05:59:59Z', '-04:00:00'],
  ['America/New_York', '2023-11-05T06:00:00Z', '-05:00:00'],
  ['Asia/Kolkata', '2024-01-01T00:00:00Z', '+05:30:00'],
  ['Africa/Monrovia', '1970-06-01T00:00:00Z', '-00:44:30'],
])('on a machine in %s, the local time at %s is %s off', (zone, instant, offset) =>
  inScratch({ 't.csv': `${Date.parse(instant)}\n` }, async () => {
    const query = 'INSERT INTO o SELECT CAST(TO_TIMESTAMP_LTZ(ms, 3) AS STRING) FROM t';
    fs.writeFileSync(
      'plan.json',
      compile(`${fileTable('t', 'ms BIGINT', 't.csv')}${printTable('o', 's STRING')}${query}`).toString(),
    );
    const distance = Number(`${offset[0]}1`) * Date.parse(`1970-01-01T${offset.slice(1)}Z`);
    const local = new Date(Date.parse(instant) + distance).toISOString().replace('T', ' ').slice(0, -1);
    expect((await streamplan('execute plan.json', { TZ: zone })).stdout).toBe(`+I[${local}]\n`);
  }),
);
