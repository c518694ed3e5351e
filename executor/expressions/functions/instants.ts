// TO_TIMESTAMP_LTZ: an instant from a count since 1970, or from text.
import { asDecimal, type Call, isExact, quote, StreamplanError } from '../../../schema';
import { strictParser } from '../../values/date-parser';
import { toTimestamp, truncateTimestamp } from '../../values/datetime';
import { powerOfTen } from '../../values/decimal';
import { divide } from '../../values/integer';
import { TimeZone } from '../../values/time-zone';
import type { Integer, Timestamp } from '../../values/value';
import { readTimestampText } from '../cast-text';
import { type ImplementationTable, lastResult, patternReader, strictBy } from '../site';

/** The years 0000 to 9999. */
export const [EARLIEST, LATEST] = [-62_167_219_200_000, 253_402_300_799_999];

/** By precision. A table, since `**` is a call into the runtime. */
const MILLIS_PER_UNIT = [1000, 100, 10, 1];

const digitsOf = ({ type }: Call): number => ('precision' in type ? type.precision : 3);

/** @param precision How many digits of a second the count has. */
function fromEpoch(count: Integer, precision: number, digits: number): Timestamp | null {
  if (precision < 0 || precision > 9) {
    throw new StreamplanError(
      'data',
      `The precision of TO_TIMESTAMP_LTZ must be from 0 to 9, not ${precision}.`,
    );
  }
  if (precision <= 3) {
    // V8 calls out for `Number`, even of a number.
    const millis =
      Math.floor((typeof count === 'number' ? count : Number(count)) * MILLIS_PER_UNIT[precision]) + 0;
    return millis >= EARLIEST && millis <= LATEST ? millis : null;
  }
  const scale = 10 ** (9 - precision);
  if (!Number.isFinite(Number(count) * scale)) return null;
  const nanos = Number.isInteger(Number(count))
    ? BigInt(count) * BigInt(scale)
    : BigInt(Math.trunc(Number(count) * scale));
  const rest = ((nanos % 1_000_000n) + 1_000_000n) % 1_000_000n;
  const millis = Number((nanos - rest) / 1_000_000n);
  if (millis < EARLIEST || millis > LATEST) return null;
  return truncateTimestamp(toTimestamp(millis, Number(rest)), digits);
}

function knownZone(name: string): TimeZone {
  const zone = new TimeZone(name === 'Z' ? 'UTC' : name);
  try {
    zone.offsetAt(0);
    return zone;
  } catch {
    throw new StreamplanError('data', `${quote(name)} is not a time zone.`);
  }
}

const ofEpoch = strictBy((call) => {
  const [{ type }] = call.operands;
  const digits = digitsOf(call);
  // Flink drops the fraction of a DECIMAL, but keeps that of a DOUBLE.
  const unit = isExact(type) ? powerOfTen(asDecimal(type).scale) : 1;
  return (count: Integer, precision = 3) =>
    fromEpoch(unit === 1 ? count : divide(count, unit), precision, digits);
});

function readWithoutPattern(text: string, digits: number): Timestamp {
  const value = readTimestampText(text);
  if (value !== undefined) return truncateTimestamp(value, digits);
  throw new StreamplanError('data', `TO_TIMESTAMP_LTZ cannot read ${quote(text)}.`, {
    hint: 'With a pattern, it gives NULL instead.',
  });
}

/** Without a zone, text is in UTC, whatever the session's zone is. */
const ofText = strictBy((call) => {
  const digits = digitsOf(call);
  if (call.operands.length === 1) return (text: string) => readWithoutPattern(text, digits);
  const [read, zoneOf] = [patternReader(call, 1, strictParser), lastResult(knownZone)];
  return (text: string, pattern: string, zone = 'UTC') => {
    const local = read(pattern)(text) ?? readTimestampText(text.trim(), 'carry');
    return local === undefined ? null : truncateTimestamp(zoneOf(zone).toInstant(local), digits);
  };
});

export const INSTANTS = { TO_TIMESTAMP_LTZ: { ofEpoch, ofText } } satisfies ImplementationTable;
