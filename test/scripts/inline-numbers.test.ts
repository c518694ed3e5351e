import { ROOT, runProgram } from '../support/command';
import { inScratch } from '../support/scratch';

const FILES = {
  'executor/sizes.ts': `
const BITS = 4;
export const [LOW, HIGH] = [-1, 1 << BITS];
export const NEGATIVE_ZERO = -0;
export const LIST = [1, 2];
export const ROUNDED = Math.round(2.5);
export const shadowing = (BITS: number) => BITS + HIGH;`,
  'executor/main.ts': `
import { HIGH, LIST, LOW, NEGATIVE_ZERO, ROUNDED, shadowing } from './sizes';
const SUM = 1 + 2;
console.log({ SUM }, SUM * 2, 1 - LOW, LOW ** 2, HIGH, NEGATIVE_ZERO, LIST, ROUNDED, shadowing(1), 'SUM');`,
};

const BUNDLE = `
  import { build } from 'esbuild';
  import { inlineNumbers } from './scripts/inline-numbers.mjs';
  await build({ entryPoints: [process.argv[1]], bundle: true, minifySyntax: true, plugins: [inlineNumbers] });`;

test('the build writes named numbers into their uses, and changes no result', () =>
  inScratch(FILES, async (folder) => {
    const args = ['--input-type=module', '-e', BUNDLE, `${folder}/executor/main.ts`];
    const { stdout: bundle } = await runProgram(process.execPath, args, {}, ROOT);
    expect(bundle).not.toMatch(/\b(LOW|HIGH)\b/);
    expect(await runProgram(process.execPath, ['-e', bundle])).toMatchObject({
      stdout: '{ SUM: 3 } 6 2 1 16 -0 [ 1, 2 ] 3 17 SUM\n',
    });
  }));
