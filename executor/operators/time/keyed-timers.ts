import type { DataType } from '../../../schema';
import type { OperatorContext, Timers } from '../../contracts/operator';
import type { KeyBookmarks, StateDescriptor, ValueState } from '../../state/state';
import type { Value } from '../../values/value';
import { processingTime, type TimeDomain } from './time-domain';

/** At most one timer for each key. One that was moved or cancelled stays queued, and does nothing. */
export class KeyedTimers {
  private readonly due: ValueState<number>;
  private readonly timers: Timers;

  constructor(
    context: OperatorContext,
    domain: TimeDomain,
    { name, keyType, scope = 'timers' }: StateDescriptor & { readonly scope?: string },
    onTimer: (key: Value, time: number) => void,
  ) {
    this.due = context.state.unlisted(scope).value({ name, keyType, shape: 'time' });
    this.timers = domain.timers(name, 'key', (time, key) => {
      if (this.due.get(key) !== time) return;
      this.due.delete(key);
      onTimer(key, time);
    });
  }

  /** For the keys that have a timer. */
  get bookmarks(): KeyBookmarks | undefined {
    return this.due.bookmarks;
  }

  /** Has the key's timer fire at this time, unless it fires sooner. Infinity sets none. */
  fireBy(key: Value, time: number): void {
    if (time < (this.due.get(key) ?? Infinity)) this.move(key, time);
  }

  /** Keeps the key's timer from firing for `least` after `now`. It moves 1.5 times as far, so most calls move nothing. */
  postpone(key: Value, now: number, least: number): void {
    if ((this.due.get(key) ?? -Infinity) < now + least) this.move(key, now + Math.floor(least * 1.5));
  }

  cancel(key: Value): void {
    this.due.delete(key);
  }

  private move(key: Value, time: number): void {
    this.due.set(key, time);
    this.timers.set(time, key);
  }
}

export interface Retention {
  readonly touch: (key: Value) => void;
  readonly release: (key: Value) => void;
}

/**
 * The TTL of operators that have none in the plan: `table.exec.state.ttl` as given at execution. As in Flink,
 * all of a key's state goes at once, between one and one and a half TTLs after it was last touched.
 */
export function retention(
  context: OperatorContext,
  keyType: DataType,
  forget: (key: Value) => void,
): Retention | undefined {
  const ttlMs = context.settings['table.exec.state.ttl'];
  if (ttlMs === 0) return undefined;
  const descriptor = { name: 'retention', scope: 'retention', keyType };
  const timers = new KeyedTimers(context, processingTime(context), descriptor, forget);
  const { clock } = context.environment;
  return { touch: (key) => timers.postpone(key, clock.now, ttlMs), release: (key) => timers.cancel(key) };
}
