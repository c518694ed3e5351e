import { rowType } from '../../../schema';
import type { Value } from '../../values/value';
import type { AggregateCode, AggregateSite } from './definition';

/**
 * Lets each value through once. Without retractions, seeing a value again does not refresh it, so with a
 * TTL it can count twice, as in Flink.
 */
export function distinctly(inner: AggregateCode, site: AggregateSite): AggregateCode {
  const { code, operandTypes, retracts } = site;
  const counts = site.map<number>(
    'distinct',
    operandTypes.length === 1 ? operandTypes[0] : rowType(operandTypes.map((type) => ({ name: '', type }))),
    true,
  );

  /** 1 if the value has now come, -1 if it has gone, and otherwise 0. */
  function tally(key: Value, value: Value, amount: number): number {
    if (!retracts && amount > 0 && counts.setIfAbsent) return counts.setIfAbsent(key, value, amount) ? 1 : 0;
    const before = counts.get(key, value) ?? 0;
    if (before > 0 && !retracts) return 0;
    if (before + amount === 0) counts.delete(key, value);
    else counts.set(key, value, before + amount);
    return (before + amount > 0 ? 1 : 0) - (before > 0 ? 1 : 0);
  }

  const change = (operands: string[], amount: string): string =>
    code.call(tally, 'key', operands.length === 1 ? operands[0] : `[${operands.join(', ')}]`, amount);
  const parts = operandTypes.length === 1 ? ['value'] : operandTypes.map((_, i) => `value[${i}]`);
  return {
    ...inner,
    add: (...operands) => `if (${change(operands, '1')} > 0) { ${inner.add(...operands)} }`,
    retract: (...operands) => `if (${change(operands, '-1')} < 0) { ${inner.retract(...operands)} }`,
    merge:
      inner.merge &&
      ((from) =>
        [
          `for (const [value, copies] of ${from.entries(counts)}) {`,
          `const change = ${code.call(tally, 'key', 'value', 'copies')};`,
          `if (change > 0) { ${inner.add(...parts)} }`,
          retracts ? `else if (change < 0) { ${inner.retract(...parts)} }` : '',
          '}',
        ].join(' ')),
  };
}
