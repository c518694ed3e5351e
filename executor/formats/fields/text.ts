import { type DataType, isBinary, isInteger, isTimestamp } from '../../../schema';
import { formatClock, formatDate, formatTimestamp, withoutTrailingZeros } from '../../values/datetime-text';
import { formatDecimal, formatPlainDecimal, formatShortDecimal } from '../../values/decimal';
import { displayValue, type Formatter } from '../../values/display';
import { formatBase64 } from '../../values/literal';
import type { Integer, Timestamp } from '../../values/value';

// How the text formats write a value that is not composite.

export interface Spelling {
  /** Between the date and the time of a timestamp. */
  readonly separator: ' ' | 'T';
  readonly decimals?: 'short' | 'plain' | 'scaled';
}

/** Without any quotes that the format puts around it. The value is not NULL. */
export function textFormatter(type: DataType, { separator, decimals = 'short' }: Spelling): Formatter {
  if (isBinary(type)) return (value) => formatBase64(value as string);
  switch (type.kind) {
    case 'DECIMAL': {
      const format = { short: formatShortDecimal, plain: formatPlainDecimal, scaled: formatDecimal }[
        decimals
      ];
      return (value) => format(value as Integer, type.scale);
    }
    case 'DATE':
      return (value) => formatDate(value as number);
    case 'TIME':
      return (value) => formatClock(value as number, withoutTrailingZeros);
    case 'TIMESTAMP':
    case 'TIMESTAMP_LTZ': {
      const zone = type.kind === 'TIMESTAMP' ? '' : 'Z';
      return (value) => formatTimestamp(value as Timestamp, separator, withoutTrailingZeros) + zone;
    }
    default:
      return displayValue(type);
  }
}

/**
 * The code that adds a value straight to an `output`, as `textFormatter` would spell it. It is the start of a chain
 * of `if`s, whose last `else` is for the values that it leaves. Those include NULL.
 * @param quote The byte around a timestamp, or -1.
 */
export function directCode(
  type: DataType,
  { separator, decimals = 'short' }: Spelling,
  value: string,
  quote: number,
): string[] {
  const isNumber = `if (typeof ${value} === 'number')`;
  const isNumberAnd = `if (typeof ${value} === 'number' &&`;
  if (isInteger(type)) return [`${isNumber} output.integer(${value}); else`];
  if (type.kind === 'DOUBLE') return [`${isNumberAnd} output.tryDouble(${value})); else`];
  if (type.kind === 'DECIMAL' && decimals !== 'scaled') {
    const method = decimals === 'short' ? 'tryShortDecimal' : 'tryPlainDecimal';
    return [`${isNumberAnd} output.${method}(${value}, ${Number(type.scale)})); else`];
  }
  if (!isTimestamp(type)) return [];
  const mark = quote < 0 ? '' : `output.byte(${quote}); `;
  const zone = type.kind === 'TIMESTAMP' ? '' : `output.byte(${'Z'.charCodeAt(0)}); `;
  return [
    `${isNumber} { ${mark}output.timestamp(${value}, ${separator.charCodeAt(0)}); ${zone}${mark}} else`,
  ];
}
