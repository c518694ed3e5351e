import fc from 'fast-check';
import { dateFormatter } from '../../../executor/values/date-formatter';
import { toTimestamp } from '../../../executor/values/datetime';

const moment = fc.record({
  millis: fc.constantFrom(
    -60_001,
    -60_000,
    -1001,
    -1000,
    -1,
    0,
    1,
    999,
    1000,
    59_999,
    60_000,
    3_600_000,
    43_200_000,
    86_400_000,
  ),
  nanos: fc.constantFrom(0, 0, 7),
  offset: fc.constantFrom(0, 0, 0, 1000, 3_600_000),
});

test.each([
  'yyyy-MM-dd',
  'HH:mm',
  'HH:mm:ss',
  'mm[:ss]',
  'ss.SSS',
  'A',
  'n',
  'N',
  'HH:mm xxx',
  "'text'",
  'yyyy-MM-dd hh:mm:ss.SS a, EEE d',
])('the text for %s does not depend on the time that was formatted before', (pattern) => {
  const format = dateFormatter(pattern, 'DateTimeFormatter');
  fc.assert(
    fc.property(moment, ({ millis, nanos, offset }) => {
      const instant = toTimestamp(millis, nanos);
      expect(format(instant, offset)).toBe(dateFormatter(pattern, 'DateTimeFormatter')(instant, offset));
    }),
    { numRuns: 400 },
  );
});
