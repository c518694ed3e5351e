import fc from 'fast-check';
import { TimeZone } from '../../../executor/values/time-zone';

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
