import fc from 'fast-check';
import type { DataType } from '../../../schema';
import { build } from './evaluate';

const type = { kind: 'VARCHAR', length: 2 ** 31 - 1, nullable: true } as DataType;

function parseUrl(count: number) {
  const operands = Array.from({ length: count }, (_, index) => ({ kind: 'input' as const, index, type }));
  return build({ kind: 'call', name: 'PARSE_URL', operands, type });
}

function partsOf(url: string): Record<string, string | undefined> {
  const [, protocol, AUTHORITY, PATH, QUERY, REF] =
    /^(https?|file):(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/is.exec(url.trim()) ?? [];
  const [, USERINFO, HOST] = /^(?:([^@]*)@)?(\[[^\]]*\]|[^:]*)(?::\d*)?$/.exec(AUTHORITY ?? '') ?? [];
  if (protocol === undefined || HOST === undefined) return {};
  const FILE = QUERY === undefined ? PATH : `${PATH}?${QUERY}`;
  return { PROTOCOL: protocol.toLowerCase(), AUTHORITY, USERINFO, HOST, PATH, FILE, QUERY, REF };
}

test('PARSE_URL finds the parts that the grammar of a URL gives', () => {
  const [part, parameter] = [parseUrl(2), parseUrl(3)];
  const names = ['PROTOCOL', 'AUTHORITY', 'USERINFO', 'HOST', 'PATH', 'FILE', 'QUERY', 'REF'];
  const start = fc.constantFrom('http://', ' HTTPS://', 'http://a/?', 'file:', 'file:/', 'x://', 'http');
  const rest = fc.string({ unit: fc.constantFrom('a=', 'b=1', '80', ...'a@:[]/?#&= ') });
  fc.assert(
    fc.property(start, rest, fc.constantFrom('a', 'b', '', 'a=', 'b=1&a'), (head, tail, key) => {
      const url = head + tail;
      const parts = partsOf(url);
      const pair = parts.QUERY?.split('&').find((each) => each.startsWith(`${key}=`));
      expect(names.map((name) => part([url, name]))).toEqual(names.map((name) => parts[name] ?? null));
      expect(parameter([url, 'QUERY', key])).toBe(pair?.slice(key.length + 1) ?? null);
    }),
    { numRuns: 2000 },
  );
});
