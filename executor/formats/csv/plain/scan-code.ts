// The code that scans a field of a plain line. It may run on another thread, so it is whole in itself: it binds
// nothing, and all that it has of a table is numbers.
import { type DataType, isInteger, isText, isTimestamp } from '../../../../schema';
import { INTEGER_BITS } from '../../../values/integer';
import { PADDED } from '../../scan/block';

/** A line has at least as many bytes as fields, and a line break: so two cells for each byte are enough. */
export const CELLS_PER_BYTE = 2;

/**
 * What a scan makes of a field, as two cells `a` and `b`. If `a` is negative, the field is not in the usual
 * spelling of its shape, and the cells say only where it is: from `~a` to `b`.
 *
 * | Shape     | a                     | b                       |
 * | --------- | --------------------- | ----------------------- |
 * | integer   | 0                     | The value               |
 * | timestamp | Days since 1970       | Milliseconds of the day |
 * | text      | Its start in `texts`  | Its end                 |
 */
export type Shape = 'integer' | 'timestamp' | 'text' | 'other';

export function shapeOf(type: DataType): Shape {
  return isInteger(type) ? 'integer' : isTimestamp(type) ? 'timestamp' : isText(type) ? 'text' : 'other';
}

/** The bytes up to this one include the line breaks, and no plain field has any of them. */
export const LAST_CONTROL = 13;

/** The code for four times a byte, as a word. */
export function repeated(byte: number): string {
  return `${Math.imul(byte, 0x01010101)}`;
}

/** Looks at four bytes at once: the top bit of a byte in `found` marks a stop, and the lowest mark is never false. */
function untilFound(found: readonly string[], eachWord = ''): string[] {
  return [
    'for (;; q += 4) {',
    `  word = view.getInt32(q, true); ${eachWord}`,
    `  found = (${found.join(' | ')}) & ${repeated(0x80)};`,
    '  if (found !== 0) break;',
    '}',
    'found = (31 - Math.clz32(found ^ (found - 1))) >> 3;',
    'q += found;',
  ];
}

/** Marks the stops, the control characters, and also some bytes beyond ASCII. */
function stopMarks(stops: readonly string[]): string[] {
  return [
    ...stops.map((stop) => `((word ^ ${stop}) - ${repeated(1)})`),
    `(word - ${repeated(LAST_CONTROL + 1)})`,
  ];
}

/** Moves `q` to the next control character or stop. Each stop is the code for a `repeated` ASCII byte. */
export function skipCode(stops: readonly string[]): string[] {
  return untilFound([`((${stopMarks(stops).join(' | ')}) & ~word)`]);
}

// Each of the following reads a value from `q` on, and sets `a` and `b`; or else it leaves the block `usual`.

/** Copies the text to `texts` as Latin-1, which V8 makes into strings with no decoding. */
function textCode(stops: readonly string[]): string[] {
  return [
    'a = textsEnd;',
    'for (b = a; ; q += 2) {',
    '  b -= 4;',
    ...untilFound([...stopMarks(stops), 'word'], 'texts.setInt32((b += 4), word, true);').map(
      (line) => `  ${line}`,
    ),
    '  b += found;',
    '  if (bytes[q] < 0x80) break;',
    '  if ((bytes[q] & 0xfe) !== 0xc2 || (bytes[q + 1] & 0xc0) !== 0x80) break usual;',
    '  texts.setUint8(b++, (bytes[q] << 6) | (bytes[q + 1] & 0x3f));',
    '}',
    'textsEnd = b;',
  ];
}

/** Up to nine digits, without leading zeros. */
function integerCode(bits: number): string[] {
  return [
    'const isNegative = bytes[q] === 45;',
    'const first = isNegative ? q + 1 : q;',
    'a = b = 0;',
    'for (q = first; (word = bytes[q] - 48) >>> 0 < 10; q++) b = (Math.imul(b, 10) + word) | 0;',
    'if (q === first || q - first > 9 || (bytes[first] === 48 && q - first > 1)) break usual;',
    ...(bits < 32 ? [`if (b >= ${2 ** (bits - 1)}) break usual;`] : []),
    'if (isNegative) b = -b | 0;',
  ];
}

/** Functions for `timestampCode`. Each gives a negative number for what is not in the usual spelling. */
const CALENDAR = `
  const twoDigits = (bytes, at) => {
    const tens = bytes[at] - 48, ones = bytes[at + 1] - 48;
    return tens >>> 0 < 10 && ones >>> 0 < 10 ? tens * 10 + ones : -10000;
  };
  const daysAt = (bytes, at) => {
    const year = twoDigits(bytes, at) * 100 + twoDigits(bytes, at + 2);
    const month = twoDigits(bytes, at + 5), day = twoDigits(bytes, at + 8);
    if (bytes[at + 4] !== 45 || bytes[at + 7] !== 45 || year < 1970 || month < 1 || month > 12 || day < 1) return -1;
    const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
    if (day > (month === 2 ? (isLeap ? 29 : 28) : 30 + ((month + (month >> 3)) & 1))) return -1;
    // Counted from March, so that a leap day is the last of its year.
    const years = month > 2 ? year : year - 1, months = month > 2 ? month - 3 : month + 9;
    const leapDays = (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0);
    return years * 365 + leapDays + (((153 * months + 2) / 5) | 0) + day - 719469;
  };
  const minutesAt = (bytes, at) => {
    const hour = twoDigits(bytes, at), minute = twoDigits(bytes, at + 3);
    return bytes[at + 2] === 58 && hour < 24 && minute < 60 ? hour * 60 + minute : -1;
  };`;

/** `2024-03-31 23:59:00`, with up to three more digits. Its first 16 bytes are mostly those of the last one. */
function timestampCode(separator: string, hasZone: boolean): string[] {
  const words = [0, 1, 2, 3];
  return [
    `if (days < 0 || ${words.map((i) => `view.getInt32(q + ${4 * i}, true) !== minute${i}`).join(' || ')}) {`,
    '  minutes = minutesAt(bytes, q + 11);',
    `  days = minutes >= 0 && bytes[q + 10] === ${separator.charCodeAt(0)} ? daysAt(bytes, q) : -1;`,
    '  if (days < 0) break usual;',
    ...words.map((i) => `  minute${i} = view.getInt32(q + ${4 * i}, true);`),
    '}',
    'word = twoDigits(bytes, q + 17);',
    'if (bytes[q + 16] !== 58 || word >>> 0 > 59) break usual;',
    'a = days;',
    'b = minutes * 60000 + word * 1000;',
    'q += 19;',
    'if (bytes[q] === 46) {',
    '  if ((word = bytes[++q] - 48) >>> 0 > 9) break usual;',
    '  b += word * 100;',
    '  if ((word = bytes[++q] - 48) >>> 0 < 10) {',
    '    b += word * 10;',
    '    if ((word = bytes[++q] - 48) >>> 0 < 10) { b += word; q++; }',
    '  }',
    '}',
    ...(hasZone ? ['if (bytes[q++] !== 90) break usual;'] : []),
  ];
}

/** The type's shape must not be `other`. The caller checks that the field ends at `q`. */
export function usualCode(type: DataType, separator: string, stops: readonly string[]): string[] {
  if (isInteger(type)) return integerCode(INTEGER_BITS[type.kind]);
  return isText(type) ? textCode(stops) : timestampCode(separator, type.kind === 'TIMESTAMP_LTZ');
}

export function block(label: string, lines: readonly string[]): string[] {
  return [`${label}: {`, ...lines.map((line) => `  ${line}`), '}'];
}

// The cells of a line: where it starts, where the next one starts, and then two for each field.
export const START = 0;
export const NEXT = 1;
export const cellOf = (field: number): number => 2 + 2 * field;

export function storeCode(field: number): string {
  return `cells[at + ${cellOf(field)}] = a; cells[at + ${cellOf(field) + 1}] = b;`;
}

/** V8 does not optimize a very long function, so a wide line is scanned by several. */
const STEPS_PER_FUNCTION = 12;

/**
 * The code of a function that makes a `Scan` for some `PlainMemory`. It leaves out the lines that are not plain.
 * @param steps Together they move `q` from `start` to the line break, or leave the block `line` without passing one.
 */
export function scanSource(fields: number, steps: readonly (readonly string[])[]): string {
  const parameters = 'at, start, q';
  const parts = Array.from({ length: Math.ceil(steps.length / STEPS_PER_FUNCTION) }, (_, i) => {
    const statements = steps.slice(i * STEPS_PER_FUNCTION, (i + 1) * STEPS_PER_FUNCTION).flat();
    return `
  const part${i} = (${parameters}) => {
    let word = 0, found = 0, a = 0, b = 0;
    ${block('line', [...statements, 'return q;']).join('\n    ')}
    return -1;
  };`;
  });
  return `({ bytes, view, cells, texts }) => {
  const { isUtf8 } = process.getBuiltinModule('node:buffer');
  let textsEnd = 0, days = -1, minutes = 0, minute0 = 0, minute1 = 0, minute2 = 0, minute3 = 0;${CALENDAR}${parts.join('')}
  return (block, first, end) => {
    if (!isUtf8(bytes.subarray(first, end))) return 0;
    const blockStart = block * ${PADDED};
    let at = blockStart * ${CELLS_PER_BYTE};
    textsEnd = blockStart;
    for (let start = first, q = first; start < end; start = ++q) {
      const isPlain = ${parts.map((_, i) => `(q = part${i}(${parameters})) >= 0`).join(' && ')};
      if (isPlain && (bytes[q] === 10 || (bytes[q] === 13 && bytes[++q] === 10))) {
        cells[at + ${START}] = start;
        cells[at + ${NEXT}] = q + 1;
        at += ${cellOf(fields)};
      } else {
        for (q = start; bytes[q] !== 10; ) q++;
      }
    }
    return at;
  };
}`;
}
