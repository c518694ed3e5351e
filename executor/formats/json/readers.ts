import { type DataType, type Field, isApproximate, isText, quote, StreamplanError } from '../../../schema';
import type { NewCode } from '../../expressions/code';
import { tryParseVariant } from '../../expressions/json/variant';
import { OPEN_ARRAY, OPEN_OBJECT, QUOTE } from '../../values/ascii';
import { entryTypes } from '../../values/display';
import { type ColumnUses, ELEMENT, isUnread, KEPT, partOf, type Use, WHOLE } from '../../values/use';
import { parseDouble } from '../../values/float';
import { parseInteger } from '../../values/integer';
import type { Value } from '../../values/value';
import { fieldParser } from '../fields/bytes';
import { notOfType, type Reading, textParser } from '../fields/reading';
import { type Fractions, respell, respellWord } from './as-text';
import type { ValueReader } from './cursor';
import type { JsonOptions } from './options';
import {
  arrayReader,
  container,
  type KeyWatch,
  mapReader,
  type Mismatch,
  objectReader,
  type ObjectRules,
  type ObjectShape,
  type Shape,
} from './shape';
import { countUnknownRecord } from './unknown-record';

/** Files are mostly of one shape, so the first keys tell, and the rest need not pay. */
const KEYS_WATCHED = 1000;

/** Builds the shapes for a table's types. Names are paths such as `maker.city`, for errors. */
export class JsonReaders {
  constructor(
    readonly options: JsonOptions,
    readonly reading: Reading,
    private readonly newCode: NewCode,
    private readonly fractions: Fractions,
    private readonly uses?: ColumnUses,
  ) {}

  /** @param mismatch Not needed for a record's own object, which is read only where one begins. */
  object(rules: ObjectRules, mismatch?: Mismatch): ObjectShape {
    const read = objectReader(rules, this.newCode);
    return { ...rules, kind: 'object', read: mismatch ? container(OPEN_OBJECT, read, mismatch) : read };
  }

  /** For an object that is read as some columns of a table. Other keys are skipped. */
  columns(fields: readonly Field[], columns: readonly number[]): ObjectRules {
    return this.fields(fields, columns, '', (position) => this.uses?.get(fields[position]) ?? WHOLE);
  }

  /** As `columns`, for a whole row of the table. One in which no key is a field is counted. */
  record(fields: readonly Field[], columns: readonly number[]): ObjectRules {
    const onUnknown: ObjectRules['onUnknown'] = (cursor, start) =>
      countUnknownRecord(cursor, start, this.reading.tolerance);
    return { ...this.columns(fields, columns), onUnknown: fields.length > 0 ? onUnknown : undefined };
  }

  private fields(
    fields: readonly Field[],
    columns: readonly number[],
    prefix: string,
    useOf: (position: number) => Use,
  ): ObjectRules {
    const mustHaveAll = this.options['fail-on-missing-field'];
    const members = fields.map(({ name, type }, position) => ({
      name,
      shape:
        mustHaveAll || columns.includes(position)
          ? this.value(type, prefix + name, useOf(position))
          : undefined,
    }));
    const missing = (position: number): never => {
      throw new StreamplanError(
        'data',
        `The field ${prefix}${fields[position].name} is missing, and fail-on-missing-field is on.`,
      );
    };
    return {
      members,
      columns,
      onMissing: mustHaveAll ? missing : undefined,
      keyWatch: this.keyWatch(fields, prefix),
    };
  }

  /** Warns of a key that is a field in other letters. */
  private keyWatch(fields: readonly Field[], prefix: string): KeyWatch {
    const loose = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');
    const names = new Map(fields.map(({ name }) => [loose(name), name]));
    let left = KEYS_WATCHED;
    const see = (key: string): void => {
      const name = left > 0 && left-- ? names.get(loose(key)) : undefined;
      if (name === undefined) return;
      const describe = (): string =>
        `The key ${quote(key)} is not read as column ${prefix}${name}: as in Flink, it must match exactly.`;
      this.reading.tolerance.doubt(
        `"${prefix}`,
        describe,
        'Spell the column as the file does, in `backquotes`.',
      );
    };
    return { see, isOver: () => left === 0 };
  }

  private value(type: DataType, name: string, use: Use): Shape {
    return { ...this.shapeOf(type, name, use), isUnread: isUnread(use) };
  }

  private shapeOf(type: DataType, name: string, use: Use): Shape {
    const mismatch: Mismatch = (cursor) => this.mismatch(cursor.compactText(), type, name);
    switch (type.kind) {
      case 'ROW': {
        const all = [...type.fields.keys()];
        return this.object(
          this.fields(type.fields, all, `${name}.`, (position) => partOf(use, position)),
          mismatch,
        );
      }
      case 'ARRAY': {
        const element = this.value(type.element, name, partOf(use, ELEMENT));
        return { kind: 'array', element, read: container(OPEN_ARRAY, arrayReader(element.read), mismatch) };
      }
      case 'MAP':
      case 'MULTISET': {
        const element = this.value(entryTypes(type)[1], name, partOf(use, ELEMENT));
        return { kind: 'map', element, read: container(OPEN_OBJECT, mapReader(element.read), mismatch) };
      }
      case 'VARIANT': {
        const read: ValueReader = (cursor) => {
          if (cursor.acceptNull()) return null;
          const text = cursor.compactText();
          return tryParseVariant(text, true) ?? this.mismatch(text, type, name);
        };
        return { kind: 'scalar', type, read };
      }
      default:
        return { kind: 'scalar', type, isKept: use === KEPT, read: this.scalar(type, name) };
    }
  }

  private mismatch(text: string, type: DataType, name: string): null {
    const error = (): StreamplanError => notOfType({ name, type }, text, this.reading);
    if (!this.options['ignore-parse-errors']) throw error();
    this.reading.tolerance.ignore('nulledFields', error);
    return null;
  }

  private scalar(type: DataType, name: string): ValueReader {
    const parseText = textParser({ name, type }, this.reading);
    const parse = fieldParser({ name, type }, this.reading, parseText);
    /** A number with a fraction fits an INT or a BIGINT, which drops the fraction. */
    const truncate = (text: string): Value | undefined => {
      if ((type.kind !== 'INT' && type.kind !== 'BIGINT') || !/[.eE]/.test(text)) return undefined;
      const number = parseDouble(text) ?? NaN;
      if (number % 1) {
        const describe = (): string => `Column ${name}: ${text} loses its fraction, as in Flink.`;
        this.reading.tolerance.doubt(name, describe, 'Declare the column as DECIMAL or DOUBLE.');
      }
      return Number.isFinite(number)
        ? parseInteger(/e/i.test(text) ? String(BigInt(Math.trunc(number))) : text.split('.')[0], type.kind)
        : undefined;
    };
    // Flink's streaming parser hands over the text of a lone number, where its other reader has only the value.
    const respellsWords = isText(type) && !this.options['decode.json-parser.enabled'];
    return (cursor) => {
      const first = cursor.peek();
      if (first === OPEN_OBJECT || first === OPEN_ARRAY) {
        return isText(type)
          ? respell(cursor, this.fractions)
          : this.mismatch(cursor.compactText(), type, name);
      }
      if (first === QUOTE) cursor.string();
      else if (cursor.acceptNull()) return null;
      else cursor.word();
      if (respellsWords && first !== QUOTE) return respellWord(cursor.text(), this.fractions);
      const value = cursor.hasEscapes
        ? parseText(cursor.text())
        : parse(cursor.bytes, cursor.start, cursor.end);
      if (value !== undefined) return value;
      return (
        (first === QUOTE || isApproximate(type) ? undefined : truncate(cursor.text())) ??
        this.mismatch(cursor.text(), type, name)
      );
    };
  }
}
