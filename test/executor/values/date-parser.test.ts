import fc from 'fast-check';
import { dateFormatter } from '../../../executor/values/date-formatter';
import { lenientParser, strictParser } from '../../../executor/values/date-parser';
import { TimeZone } from '../../../executor/values/time-zone';

const UTC = new TimeZone('UTC');

test.each(['yyyy-MM-dd HH:mm:ss', 'yyyyMMddHHmmssSSS', 'd/M/yy H:m', 'yyyy.DDD kk', "HH'h'mm ss.S"])(
  'reading %s by its columns gives what its regular expression gives',
  (pattern) => {
    const format = dateFormatter(pattern, 'DateTimeFormatter');
    // Neither addition changes the result, and each rules the columns out.
    const [strict, general, lenient] = [
      strictParser(pattern),
      strictParser(`${pattern}[!]`),
      lenientParser(pattern),
    ];
    const instant = fc.integer({ min: 0, max: 4e12 });
    fc.assert(
      fc.property(instant, fc.nat(25), fc.constantFrom(...'0369- x'), (millis, at, stray) => {
        const text = format(millis, 0).replace(/./g, (character, i) => (i === at ? stray : character));
        expect(strict(text)).toBe(general(text));
        expect(lenient(text, UTC)).toBe(lenient(`${text}!`, UTC));
      }),
      { numRuns: 300 },
    );
  },
);
