import fc from 'fast-check';
import { type Table, Tally } from '../../../executor/state/table';
import type { Value } from '../../../executor/values/value';
import { BACKENDS, withBackend } from './backends';

const EPOCH = Date.UTC(2026, 0, 1);
const spec = () => ({
  keys: { hash: () => 0, equal: Object.is },
  tally: new Tally(),
  ttlMs: 0,
  clock: { now: 0 },
});
const steps = fc.array(fc.tuple(fc.nat(3), fc.nat(20)), { maxLength: 100, size: 'max' });

function entriesOf(table: Table) {
  const entries: Value[][] = [];
  Array.from(table.save({ add: (key, time, item) => entries.push([key, time, item]), isFull: false }));
  expect(table.size).toBe(entries.length);
  return entries;
}

test.each(BACKENDS)('%s, a queue behaves like a list for each key', (name) =>
  withBackend(name, (backend) => {
    const check = fc.property(steps, (all) => {
      const queue = backend.queue<number>(spec());
      let list: [key: number, time: number, item: number][] = [];
      all.forEach(([action, n], step) => {
        const [key, now] = [n % 3, EPOCH + (step >> 2)];
        if (action > 0) {
          list.push([key, now, step]);
          return queue.add(key, now, step);
        }
        const due = list.filter(([other, time]) => other === key && time <= now - (n >> 1));
        const dropped: number[] = [];
        queue.dropThrough(key, now - (n >> 1), (item) => dropped.push(item));
        expect(dropped).toEqual(due.map(([, , item]) => item));
        list = list.filter((entry) => !due.includes(entry));
      });
      const byKey = (a: Value[], b: Value[]) => Number(a[0]) - Number(b[0]);
      expect(entriesOf(queue).sort(byKey)).toEqual(list.sort(byKey));
    });
    fc.assert(check, { seed: 1, numRuns: 40 });
  }),
);

test.each(BACKENDS)('%s, a calendar behaves like a list that is sorted by time and then by arrival', (name) =>
  withBackend(name, (backend) => {
    const check = fc.property(steps, (all) => {
      const calendar = backend.calendar<number>(spec());
      const list: [key: null, time: number, item: number][] = [];
      all.forEach(([action, n], step) => {
        if (action > 0) {
          const time = n < 15 ? EPOCH + n : (n - 17) * 2 ** 31;
          expect(calendar.add(time, step)).toBe(list.every(([, other]) => other !== time));
          list.push([null, time, step]);
          list.sort((a, b) => a[1] - b[1]);
        } else if (list.length > 0) {
          const first = list.splice(0, list.filter(([, time]) => time === list[0][1]).length);
          expect(calendar.takeFirst()).toEqual(first.map(([, , item]) => item));
        }
        expect(calendar.firstTime()).toBe(list.at(0)?.[1] ?? Infinity);
      });
      expect(entriesOf(calendar)).toEqual(list);
    });
    fc.assert(check, { seed: 1, numRuns: 40 });
  }),
);
