// Whether a plan's state may outgrow the heap that Node starts with.
import { readdirSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';
import { capabilitiesOf, hasTrait, kindOf, type PlanNode, tableOf } from '../schema';

/** Up to this much input, state fits any heap, and starting a thread would be a good part of the run. */
const SMALL_INPUT_BYTES = 32 << 20;
const MAX_FILES_MEASURED = 256;

function unlessFailing<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Infinity for what is not a few local files. */
function sizeOf(path: string): number {
  const stats = unlessFailing((): Stats => statSync(path));
  if (!stats) return path.includes(':') || path.includes('${') ? Infinity : 0;
  if (!stats.isDirectory()) {
    return !stats.isFile() ? Infinity : stats.size * (/\.(gz|gzip|deflate)$/i.test(path) ? 10 : 1);
  }
  const names = unlessFailing(() => readdirSync(path)) ?? [];
  if (names.length > MAX_FILES_MEASURED) return Infinity;
  return names.reduce((sum, name) => sum + sizeOf(join(path, name)), 0);
}

/** A window function keeps rows only for sessions, but it mostly comes with an aggregate anyway. */
function isPlain(node: PlanNode): boolean {
  const kind = kindOf(node);
  return kind !== 'window-table-function' && hasTrait({ kind }, 'family', 'source', 'transform', 'sink');
}

/**
 * Whether it reads without a known end, or keeps state of more than a few small files.
 * @param hasStates Whether the plan has a state with a TTL of its own, as a sink can.
 */
export function mayNeedLargeHeap(nodes: readonly PlanNode[], hasStates: boolean): boolean {
  let bytes = 0;
  for (const json of nodes) {
    if (kindOf(json) !== 'table-source-scan') continue;
    const options = tableOf({ json })?.resolvedTable?.options ?? {};
    const isFiles = capabilitiesOf(options).hasFiles && !('source.monitor-interval' in options);
    bytes += isFiles ? sizeOf(options.path ?? '') : Infinity;
  }
  return bytes === Infinity || (bytes > SMALL_INPUT_BYTES && (hasStates || !nodes.every(isPlain)));
}
