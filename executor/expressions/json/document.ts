import { formatDecimal } from '../../values/decimal';
import { toInteger } from '../../values/integer';

/** Keeps its digits, which `JSON.parse` would round. */
export class JsonNumber {
  /** @param isCanonical Whether the text is known to be Java's spelling. */
  constructor(
    readonly text: string,
    private readonly isCanonical = false,
  ) {}

  /** As Java spells an integer or a BigDecimal. */
  toString(): string {
    if (this.isCanonical) return this.text;
    const [, whole, fraction = '', exponent = '0'] = /^(-?\d+)(?:\.(\d+))?(?:e(.+))?$/i.exec(this.text) ?? [];
    return formatDecimal(toInteger(BigInt(whole + fraction)), fraction.length - Number(exponent));
  }
}

export type Json = null | boolean | string | JsonNumber | Json[] | Map<string, Json>;

export function isScalar(json: Json): json is Exclude<Json, Json[] | Map<string, Json>> {
  return typeof json !== 'object' || json === null || json instanceof JsonNumber;
}

export function quoteJson(text: string): string {
  const quoted = JSON.stringify(text);
  if (quoted.length === text.length + 2) return quoted;
  return quoted.replace(/\\u(\w{4})|\\./g, (all, hex?: string) => (hex ? `\\u${hex.toUpperCase()}` : all));
}

/** Members that are JSON already, sorted by name. Of two with one name, the last stays. */
export function printObject(members: Iterable<readonly [string, string]>): string {
  const sorted = [...new Map(members)].sort(([a], [b]) => (a < b ? -1 : 1));
  return `{${sorted.map(([name, json]) => `${quoteJson(name)}:${json}`).join(',')}}`;
}

/** Writes JSON without spaces, and with its numbers as `spell` gives them. */
export function jsonPrinter(spell: (number: JsonNumber) => string): (json: Json) => string {
  const print = (json: Json): string => {
    if (Array.isArray(json)) return `[${json.map(print).join(',')}]`;
    if (json instanceof Map) return printObject([...json].map(([name, value]) => [name, print(value)]));
    if (json instanceof JsonNumber) return spell(json);
    return typeof json === 'string' ? quoteJson(json) : String(json);
  };
  return print;
}

export const printJson = jsonPrinter(String);
