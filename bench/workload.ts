import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** The time of the first event. */
export const START = Date.UTC(2026, 0, 5);
const CHARACTERS_PER_WRITE = 1 << 22;

/** A seeded whole number from 0 to `n - 1`. */
export type Below = (n: number) => number;
/** Adds a line to a table. Lines with the same key stay in one file. */
export type AddLine = (table: string, key: number, line: string) => void;

/** Generated events, and the folder of the same name beside this file, with `tables.sql` and `queries/`. */
export interface Workload {
  readonly name: string;
  readonly usualEvents: number;
  readonly generate: (events: number, perSecond: number, below: Below, add: AddLine) => void;
}

export function timeText(millis: number): string {
  return new Date(millis).toISOString().slice(0, -1).replace('T', ' ');
}

export function queryNames({ name }: Workload): string[] {
  return fs.readdirSync(path.join(__dirname, name, 'queries')).map((file) => path.parse(file).name);
}

export function scriptOf({ name }: Workload, query: string): string {
  return ['tables.sql', `queries/${query}.sql`]
    .map((file) => fs.readFileSync(path.join(__dirname, name, file), 'utf8'))
    .join('\n');
}

/**
 * The folder that holds this many events, written on first use. The same arguments give the same bytes. With several
 * `parts`, each table is a folder of that many files, like the partitions of a topic.
 */
export function dataFolder(
  workload: Workload,
  events: number,
  { perSecond = 10_000, parts = 1 } = {},
): string {
  const folder = path.join(os.tmpdir(), `streamplan-${workload.name}-${events}-${perSecond}-${parts}`);
  if (fs.existsSync(folder)) return folder;
  const draft = fs.mkdtempSync(`${folder}-`);
  const pending = new Map<string, string>();
  const flush = (text: string, file: string): void => {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.appendFileSync(file, text);
    pending.delete(file);
  };
  let seed = 1;
  const below: Below = (n) => (seed = (seed * 48271) % 2147483647) % n;
  workload.generate(events, perSecond, below, (table, key, line) => {
    const file = parts === 1 ? `${draft}/${table}` : `${draft}/${table}/part-${key % parts}`;
    const text = `${pending.get(file) ?? ''}${line}\n`;
    if (text.length > CHARACTERS_PER_WRITE) flush(text, file);
    else pending.set(file, text);
  });
  pending.forEach(flush);
  fs.renameSync(draft, folder);
  return folder;
}

/** A sparse minute of events, on which the engines' results are compared. */
export function sampleFolder(workload: Workload): string {
  return dataFolder(workload, 30_000, { perSecond: 500 });
}
