import {
  type DataType,
  type Field,
  isApproximate,
  isNumeric,
  isText,
  StreamplanError,
} from '../../../schema';
import type { Code } from '../../expressions/code';
import { QUOTE } from '../../values/ascii';
import { entryTypes } from '../../values/display';
import type { Entry, Value } from '../../values/value';
import type { MessageEncoder } from '../codec';
import { directCode, textFormatter } from '../fields/text';
import { Fragment, Output } from '../output';
import { type JsonOptions, spellingOf } from './options';

/** Up to so many entries, comparing each pair of keys is faster than hashing them. */
const FEW_ENTRIES = 6;

function quoted(name: string): string {
  const output = new Output();
  output.jsonText(name);
  return output.takeMessage().toString();
}

function areFewAndDistinct(entries: readonly Entry[]): boolean {
  if (entries.length > FEW_ENTRIES) return false;
  for (let i = 0; i < entries.length; i++) {
    if (entries[i][0] === null) return false;
    for (let j = 0; j < i; j++) if (entries[j][0] === entries[i][0]) return false;
  }
  return true;
}

/** A map's entries as an object's members: with no NULL key, and with the last value of a repeated one. */
function membersOf(entries: readonly Entry[], options: JsonOptions): readonly Entry[] {
  if (areFewAndDistinct(entries)) return entries;
  const mode = options['map-null-key.mode'];
  const members = new Map<Value, Value>();
  for (const [key, value] of entries) {
    if (key === null && mode === 'FAIL') {
      throw new StreamplanError('data', 'A map has a NULL key, which JSON cannot hold.', {
        hint: "Set the format's 'map-null-key.mode' to 'DROP' or 'LITERAL'.",
      });
    }
    if (key !== null || mode === 'LITERAL') members.set(key ?? options['map-null-key.literal'], value);
  }
  return [...members];
}

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

/** Writes the statements that add values to `output`. Each method takes the name of a variable that holds one. */
class EncoderWriter {
  constructor(
    private readonly options: JsonOptions,
    private readonly code: Code,
  ) {}

  object(fields: readonly Field[], row: string): string[] {
    const omitsNulls = this.options['encode.ignore-null-fields'];
    const member = this.code.temporary();
    const isFirst = omitsNulls ? this.code.temporary() : undefined;
    const members = fields.flatMap(({ name, type }, i) => {
      const key = `${quoted(name)}:`;
      const take = `${member} = ${row}[${i}];`;
      if (!isFirst) return [take, this.fixed((i === 0 ? '{' : ',') + key), ...this.value(type, member)];
      const start = [
        `if (${isFirst}) ${this.fixed(key)} else ${this.fixed(`,${key}`)}`,
        `${isFirst} = false;`,
      ];
      return [take, `if (${member} !== null) {`, ...indented([...start, ...this.present(type, member)]), '}'];
    });
    if (isFirst) return [this.fixed('{'), `${isFirst} = true;`, ...members, this.fixed('}')];
    return [...members, this.fixed(fields.length === 0 ? '{}' : '}')];
  }

  private value(type: DataType, value: string): string[] {
    return [
      `if (${value} === null) ${this.fixed('null')} else {`,
      ...indented(this.present(type, value)),
      '}',
    ];
  }

  private present(type: DataType, value: string): string[] {
    if (isText(type)) return [`output.jsonText(${value});`];
    if (type.kind === 'VARIANT') return [`output.text(${value});`];
    if (type.kind === 'ROW') return this.object(type.fields, value);
    if (type.kind === 'ARRAY') return this.list('[]', value, (item) => this.value(type.element, item));
    if (type.kind === 'MAP' || type.kind === 'MULTISET') return this.map(entryTypes(type)[1], value);
    const spelling = spellingOf(this.options);
    const text = this.code.call(textFormatter(type, spelling), value);
    const [bare, inQuotes] = [`output.text(${text});`, `output.jsonText(${text});`];
    const direct = directCode(type, spelling, value, QUOTE);
    if (isApproximate(type)) return [...direct, `if (Number.isFinite(${value})) ${bare} else ${inQuotes}`];
    return [...direct, isNumeric(type) || type.kind === 'BOOLEAN' ? bare : inQuotes];
  }

  private map(valueType: DataType, map: string): string[] {
    const entry = (item: string): string[] => [
      `output.jsonText(${item}[0]);`,
      this.fixed(':'),
      `${item} = ${item}[1];`,
      ...this.value(valueType, item),
    ];
    const members = this.code.call(membersOf, map, this.code.bind(this.options));
    return [`${map} = ${members};`, ...this.list('{}', map, entry)];
  }

  private list([open, close]: string, items: string, write: (item: string) => string[]): string[] {
    const [i, item] = [this.code.temporary(), this.code.temporary()];
    return [
      this.fixed(open),
      `for (${i} = 0; ${i} < ${items}.length; ${i}++) {`,
      ...indented([`if (${i} > 0) ${this.fixed(',')}`, `${item} = ${items}[${i}];`, ...write(item)]),
      '}',
      this.fixed(close),
    ];
  }

  private fixed(text: string): string {
    return text.length === 1
      ? `output.byte(${text.charCodeAt(0)});`
      : `output.fragment(${this.code.bind(new Fragment(text))});`;
  }
}

/** Writes a row as an object. Usual values go straight to bytes, at any depth. */
export function compileEncoder(fields: readonly Field[], options: JsonOptions, code: Code): MessageEncoder {
  return code.build('output, kind, row', new EncoderWriter(options, code).object(fields, 'row'));
}
