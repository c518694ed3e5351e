import fc from 'fast-check';
import type { OnTimer } from '../../../executor/contracts/operator';
import { TimerQueue } from '../../../executor/runtime/time/timer-queue';
import type { Value } from '../../../executor/values/value';

const step = fc.tuple(fc.nat(30), fc.oneof(fc.nat(40), fc.constantFrom(-Infinity, Infinity)), fc.nat(1));

test('timers fire in order of time and then of setting, unless they were cancelled', () => {
  const check = fc.property(fc.array(step, { maxLength: 300, size: 'max' }), (steps) => {
    const queue = new TimerQueue();
    const fired: Value[] = [];
    const callbacks = [0, 1].map(
      (set): OnTimer =>
        (time, key) =>
          void fired.push([time, key, set]),
    );
    let list: [time: number, key: number, set: number][] = [];
    steps.forEach(([action, time, set], key) => {
      if (action === 0) {
        queue.cancelAll(callbacks[set]);
        list = list.filter((timer) => timer[2] !== set);
      } else if (action < 3) {
        queue.fireUpTo(time);
        expect(fired.splice(0)).toEqual(list.splice(0, list.filter(([due]) => due <= time).length));
      } else {
        queue.set(time, key, callbacks[set]);
        list.splice(list.filter(([due]) => due <= time).length, 0, [time, key, set]);
      }
    });
    expect(queue.nextTime).toBe(list.at(0)?.[0] ?? Infinity);
    expect(queue.size).toBe(list.length);
    callbacks.forEach((fire, set) => {
      const keys = list.flatMap((timer) => (timer[2] === set ? timer[1] : []));
      expect([new Set(queue.select(fire, 0, Infinity).keys), queue.has(fire)]).toEqual([
        new Set(keys),
        keys.length > 0,
      ]);
    });
  });
  fc.assert(check, { seed: 1 });
});
