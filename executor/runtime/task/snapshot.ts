// The state of a task's nodes, as chunks: all of it at once, or as increments.
import { BUFFER } from '../../contracts/operator';
import { blocksOf, BlockWriter, groupFinder } from '../../state/blocks';
import { EntryWriter } from '../../state/entries';
import { estimateTableBytes } from '../../state/size';
import { type Block, Change, type EntrySink, type Journal, type NewBlockSink } from '../../state/table';
import { type GroupRange, groupsOf } from '../../values/key-groups';
import type { NodeInstance } from '../node';
import type { StatePart, TimerSet } from '../node/declared-state';
import type { Increment, StateChunk, StateSummary } from '../task-gateway';
import type { SelectedTimers } from '../time/timer-heap';

const TIMER_BYTES = 48;

/** One part of a node's state. */
interface Placed {
  readonly node: number;
  readonly state: number;
  readonly part: StatePart;
  readonly owned: GroupRange;
  readonly newSink: NewBlockSink;
}

function hasJournal({ id, placement }: StatePart): boolean {
  return id.scope !== BUFFER && groupFinder(placement) !== undefined;
}

/** A timer is an entry with its due time, and with its number in the order of setting as the member. */
function* saveTimers({ numbers, keys }: SelectedTimers, sink: EntrySink): Iterable<void> {
  for (let i = 0; i < keys.length; i++) {
    sink.add(keys[i], numbers[2 * i + 1], null, numbers[2 * i], 1);
    if (sink.isFull) yield;
  }
}

function timerBlocks(timers: SelectedTimers, newSink: NewBlockSink): Iterable<Block> {
  const sink = newSink(timers.keys.length);
  return blocksOf(saveTimers(timers, sink), sink);
}

/** Timers never change, and fire in order of time. So the new ones, and how far they have fired, say all. */
class TimerJournal implements Journal {
  readonly heldBytes = 0;
  /** As of the last period's end. */
  size = 0;
  private count: number;
  private firings: number;

  constructor(
    private readonly timers: TimerSet,
    private readonly placed: Placed,
  ) {
    ({ count: this.count, firings: this.firings } = timers.queue);
  }

  /** Those from before this period. */
  survey(): Iterable<Block> {
    return timerBlocks(this.timers.queue.select(this.timers.fire, 0, this.count), this.placed.newSink);
  }

  freeze(): Iterable<Block> {
    const [{ queue, fire }, { owned, newSink }] = [this.timers, this.placed];
    const fresh = queue.select(fire, this.count, Infinity);
    const fired = new EntryWriter();
    if (queue.firings > this.firings) fired.add(null, queue.firedUpTo, null, 0, 1, Change.Trim);
    [this.count, this.firings, this.size] = [queue.count, queue.firings, fresh.total];
    return (function* () {
      for (const bytes of fired.take()) yield { groups: owned, bytes, puts: 0 };
      yield* timerBlocks(fresh, newSink);
    })();
  }
}

function* asChunks(parts: readonly (readonly [Placed, Iterable<Block>])[]): Iterable<StateChunk> {
  for (const [{ node, state }, blocks] of parts) {
    for (const block of blocks) yield { kind: 'entries', node, state, ...block };
  }
}

/** @param way Whether the table stays as it is meanwhile. */
function* blocksOfPart(
  { part: { table, timers }, newSink }: Placed,
  way: 'save' | 'survey',
): Iterable<Block> {
  if (timers) yield* timerBlocks(timers.queue.select(timers.fire, 0, Infinity), newSink);
  if (!table) return;
  const sink = newSink(table.size);
  yield* blocksOf(table[way](sink), sink);
}

function fieldsOf({ vertex, state, time }: NodeInstance): StateChunk {
  const { watermark, outputWatermark, isIdle } = time;
  const variables = state
    .parts()
    .flatMap((part, i) =>
      part.variables ? [[i, structuredClone(Object.entries(part.variables))] as const] : [],
    );
  return { kind: 'fields', node: vertex.id, tasks: [{ watermark, outputWatermark, isIdle, variables }] };
}

/** With bytes of its own, which stay valid. */
export function detached(chunk: StateChunk): StateChunk {
  if (chunk.kind === 'fields') return chunk;
  const bytes = Buffer.allocUnsafeSlow(chunk.bytes.length);
  chunk.bytes.copy(bytes);
  return { ...chunk, bytes };
}

export function summarize({ id, table, timers, ttlMs }: StatePart, now: number): StateSummary {
  const bytes = table ? estimateTableBytes(table) : TIMER_BYTES * (timers?.queue.size ?? 0);
  return {
    id,
    entries: table?.size,
    bytes,
    expiredThrough: ttlMs && Number.isFinite(now) ? now - ttlMs : undefined,
  };
}

/** Its methods are described in `TaskGateway`. */
export class Snapshots {
  private journals?: Map<Placed, Journal>;

  constructor(private readonly nodes: readonly NodeInstance[]) {}

  get heldBytes(): number {
    let bytes = 0;
    if (this.journals) for (const { heldBytes } of this.journals.values()) bytes += heldBytes;
    return bytes;
  }

  fields(): StateChunk[] {
    return this.nodes.map(fieldsOf);
  }

  entries(): Iterable<StateChunk> {
    return asChunks(this.parts().map((placed) => [placed, blocksOfPart(placed, 'save')]));
  }

  startJournals(): Map<Placed, Journal> {
    const journalOf = (placed: Placed): Journal | undefined => {
      const { table, timers } = placed.part;
      if (!hasJournal(placed.part)) return undefined;
      return timers ? new TimerJournal(timers, placed) : table?.keepJournal(placed.newSink);
    };
    return (this.journals ??= new Map(
      this.parts().flatMap((placed) => {
        const journal = journalOf(placed);
        return journal ? [[placed, journal] as const] : [];
      }),
    ));
  }

  endJournals(): void {
    for (const { part } of this.journals?.keys() ?? []) part.table?.keepJournal();
    this.journals = undefined;
  }

  survey(): Iterable<StateChunk> {
    return asChunks(
      [...this.startJournals()].map(([placed, journal]) => [
        placed,
        journal instanceof TimerJournal ? journal.survey() : blocksOfPart(placed, 'survey'),
      ]),
    );
  }

  freeze(): Omit<Increment, 'changes'> & { readonly changes: Iterable<StateChunk> } {
    if (!this.journals) throw new Error('There are no journals to freeze.');
    const journals = [...this.journals];
    const changes = asChunks(journals.map(([placed, journal]) => [placed, journal.freeze()]));
    const loose = this.parts().filter(({ part }) => !hasJournal(part));
    const entries = Array.from(
      asChunks(loose.map((placed) => [placed, blocksOfPart(placed, 'save')])),
      detached,
    );
    const sizes = journals.map(
      ([{ node, state, part }, journal]) =>
        [node, state, journal instanceof TimerJournal ? journal.size : (part.table?.size ?? 0)] as const,
    );
    return { head: [...this.fields(), ...entries], sizes, changes };
  }

  private parts(): Placed[] {
    return this.nodes.flatMap(({ vertex, state, share }) =>
      state.parts().map((part, i) => {
        const owned = groupsOf(share);
        return {
          node: vertex.id,
          state: i,
          part,
          owned,
          newSink: (entries) => new BlockWriter(part.placement, owned, entries),
        };
      }),
    );
  }
}
