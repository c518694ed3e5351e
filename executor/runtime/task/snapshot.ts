// The state of a task's nodes, to chunks and back.
import type { GraphNode } from '../../../schema';
import { EntryWriter, readEntries } from '../../state/entries';
import type { NodeInstance } from '../node';
import type { StatePart } from '../node/declared-state';
import type { StateChunk } from '../task-gateway';
import type { Chain } from './chain';

/** A timer is an entry with its due time, and with its number in the order of setting as the member. */
function* entriesOf({ table, timers }: StatePart): Iterable<Buffer> {
  const entries = new EntryWriter();
  if (table) {
    for (const saving = table.save(entries)[Symbol.iterator](); !saving.next().done;) yield* entries.take();
  }
  for (const timer of timers?.queue.all() ?? []) {
    if (timer.fire === timers?.fire) entries.add(timer.key, timer.sequence, null, timer.time, 1);
    if (entries.isFull) yield* entries.take();
  }
  yield* entries.take();
}

export function* snapshotOf({ vertex: { id: node }, state, time }: NodeInstance): Iterable<StateChunk> {
  const { watermark, outputWatermark, isIdle } = time;
  const parts = state.parts();
  const variables = parts.flatMap((part, i) =>
    part.variables ? [[i, Object.entries(part.variables)] as const] : [],
  );
  yield { kind: 'fields', node, watermark, outputWatermark, isIdle, variables };
  for (const [i, part] of parts.entries()) {
    for (const bytes of entriesOf(part)) yield { kind: 'entries', node, state: i, bytes };
  }
}

export function restoreChunk({ state, time }: NodeInstance, chunk: StateChunk): void {
  const parts = state.parts();
  if (chunk.kind === 'fields') {
    const { watermark, outputWatermark, isIdle, variables } = chunk;
    Object.assign(time, { watermark, outputWatermark, isIdle });
    for (const [i, values] of variables) Object.assign(parts[i].variables ?? {}, Object.fromEntries(values));
    // The checkpoint has the timers that the operator set as it was built, or has seen them fire.
    for (const { timers } of parts) timers?.queue.cancelAll(timers.fire);
    return;
  }
  const { table, timers } = parts[chunk.state];
  if (table) readEntries(chunk.bytes, table);
  if (!timers) return;
  readEntries(chunk.bytes, {
    restore: (key, sequence, _value, due) => timers.queue.set(due, key, timers.fire, sequence as number),
  });
}

/** Has each node take up the watermarks of its inputs, which matters for those that are new or have new ones. */
export function reconnectWatermarks({ nodes, readers }: Chain): void {
  const live = new Set<GraphNode>(
    readers.filter(({ isEnded }) => !isEnded).map(({ node }) => node.vertex.node),
  );
  for (const { vertex, time } of nodes) {
    if (vertex.node.inputs.some((input) => live.has(input))) live.add(vertex.node);
    // The end of its old inputs is not the end of a new one.
    if (live.has(vertex.node) && time.watermark === Infinity) {
      time.watermark = time.outputWatermark = -Infinity;
    }
    time.announce();
  }
  for (const { vertex, time } of nodes) if (vertex.node.inputs.length > 0) time.followInputs();
}
