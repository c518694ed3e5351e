import { type Measurement, peakMegabytes } from './process';

export interface Result {
  readonly name: string;
  readonly ours: Measurement;
  /** Ours, on a tenth of the input. */
  readonly tenth: Measurement;
  readonly flinkSeconds: number | undefined;
}

const NAME_WIDTH = 20;

/**
 * Starts a table in Markdown, and returns what prints a row of it. Growth is our time for all the input over that
 * for a tenth of it.
 */
export function resultTable(count: number, unit: 'events' | 'records'): (result: Result) => void {
  const rates = ['streamplan', 'Flink'].map((engine) => `${engine}, million ${unit}/s`);
  const columns = ['Query', ...rates, 'Ratio', 'Memory, MB', 'Growth'];
  const print = (cells: readonly string[]): void =>
    console.log(
      `| ${cells.map((cell, i) => cell.padEnd(i === 0 ? NAME_WIDTH : columns[i].length)).join(' | ')} |`,
    );
  const rate = (seconds: number): string => (count / seconds / 1e6).toFixed(2);
  console.log();
  print(columns);
  print(columns.map(() => '---'));
  return ({ name, ours, tenth, flinkSeconds }) =>
    print([
      `\`${name}\``,
      rate(ours.seconds),
      ...(flinkSeconds ? [rate(flinkSeconds), `${(flinkSeconds / ours.seconds).toFixed(2)}x`] : ['', '']),
      peakMegabytes(ours),
      `${(ours.seconds / tenth.seconds).toFixed(1)}x`,
    ]);
}
