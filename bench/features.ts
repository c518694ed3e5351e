import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { compile } from '../api';
import { AUCTION } from './auction';
import { CLI, peakMegabytes, timeNode, WITH_PEAK_MEMORY } from './process';
import { dataFolder, scriptOf } from './workload';

const RUNS = 3;

interface Variant {
  readonly label: string;
  readonly command: readonly string[];
  readonly nodeFlags?: readonly string[];
}

/** Prints the median of each variant, and its time against the first one's. They take turns. */
function compare(query: string, events: number, variantsIn: (scratch: string) => Variant[]): void {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'streamplan-'));
  const [plan, checkpoints] = [path.join(scratch, 'plan.json'), path.join(scratch, 'checkpoints')];
  fs.writeFileSync(plan, compile(scriptOf(AUCTION, query)).toString());
  const variants = variantsIn(checkpoints);
  const rounds = Array.from({ length: RUNS }, () =>
    variants.map(({ command, nodeFlags = [] }) => {
      fs.rmSync(checkpoints, { recursive: true, force: true });
      return timeNode(
        [...nodeFlags, ...WITH_PEAK_MEMORY, CLI, ...command, plan],
        dataFolder(AUCTION, events),
      );
    }),
  );
  fs.rmSync(scratch, { recursive: true });
  const medians = variants.map(
    (_, i) => rounds.map((round) => round[i]).sort((a, b) => a.seconds - b.seconds)[RUNS >> 1],
  );
  console.log(`\n| \`${query}\` | Seconds | Against the first | Memory, MB |\n| --- | --- | --- | --- |`);
  medians.forEach((median, i) => {
    const { seconds } = median;
    const cells = [
      variants[i].label,
      seconds.toFixed(2),
      `${(seconds / medians[0].seconds).toFixed(2)}x`,
      peakMegabytes(median),
    ];
    console.log(`| ${cells.join(' | ')} |`);
  });
}

export function measureCheckpoints(events: number): void {
  compare('join-ttl', events, (folder) => [
    { label: 'In memory', command: ['execute'] },
    {
      label: 'With checkpoints, at the default interval',
      command: ['execute', `--checkpoint-dir=${folder}`],
    },
    {
      label: 'With one more, of nearly all its state',
      command: [
        'execute',
        `--checkpoint-dir=${folder}`,
        `-Dstreamplan.checkpoint-every-rows=${Math.floor(events * 0.95)}`,
      ],
    },
    {
      label: 'On disk, with a heap of 256 MB',
      command: ['execute', '-Dstate.backend.type=disk'],
      nodeFlags: ['--max-old-space-size=256'],
    },
  ]);
}

export function measureAdvice(events: number): void {
  for (const query of ['join-ttl', 'group', 'top-n']) {
    compare(query, events, () => [
      { label: '`execute`, as a replay', command: ['execute', '--clock-column=ts'] },
      { label: '`ttl advise`', command: ['ttl', 'advise', '--clock-column=ts'] },
    ]);
  }
}
