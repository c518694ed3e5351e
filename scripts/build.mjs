// Bundles each top-level folder into one file of dist/, so that a command loads only the folders that it
// uses. With --types it also writes the library's declarations.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { build } from 'esbuild';

const BUNDLES = ['schema', 'compiler', 'review', 'executor', 'view', 'api'];
const manifest = JSON.parse(fs.readFileSync('package.json', 'utf8'));

/** An import of another top-level folder becomes a `require` of its bundle. */
const linkBundles = {
  name: 'link-bundles',
  setup(bundler) {
    bundler.onResolve({ filter: /^(\.\.\/)+\w+$/ }, ({ path: target, resolveDir }) => {
      const name = path.relative('.', path.resolve(resolveDir, target));
      return BUNDLES.includes(name) ? { path: `./${name}.js`, external: true } : undefined;
    });
  },
};

function licensesOf(inputs) {
  const packageOf = (input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? [];
  return [...new Set(inputs.flatMap(packageOf))].sort().map((folder) => {
    const { name, version, license } = JSON.parse(fs.readFileSync(`${folder}/package.json`, 'utf8'));
    const file = fs.readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    const text = file === undefined ? '' : fs.readFileSync(`${folder}/${file}`, 'utf8');
    return `${name} ${version} (${license})\n\n${text}\n`;
  });
}

/** Runs the example, so that the bytecode has the functions that a run needs, and stores it. */
async function storeBytecode() {
  const { bundles, main, STAMP } = createRequire(import.meta.url)(path.resolve(manifest.bin.streamplan));
  const [root, scratch] = [process.cwd(), fs.mkdtempSync(path.join(os.tmpdir(), 'streamplan-'))];
  fs.cpSync('examples/orders', scratch, {
    recursive: true,
    filter: (file) => !/(out|plan\.json)$/.test(file),
  });
  process.chdir(scratch);
  const { isTTY } = process.stderr;
  process.stderr.isTTY = false;
  await main(['compile', 'job.sql', '-o', 'plan.json', '--disable-rule', 'unbounded-state']);
  await main(['execute', 'plan.json']);
  // Most jobs use one of these, and should not have to compile it.
  const { FORMATS, onDemand } = bundles.get(path.join(root, 'dist/executor.js')).module.exports;
  for (const part of ['functions', 'time']) onDemand[part]();
  FORMATS.json();
  process.stderr.isTTY = isTTY;
  process.chdir(root);
  fs.rmSync(scratch, { recursive: true });
  for (const [file, { script, source }] of bundles) {
    fs.writeFileSync(
      `${file}.bytecode`,
      Buffer.concat([Buffer.from(STAMP), script.createCachedData(), Buffer.from(source)]),
    );
  }
}

// Bytecode that is stored anew must come from the source, and not from older bytecode.
for (const name of fs.existsSync('dist') ? fs.readdirSync('dist') : []) {
  if (name.endsWith('.bytecode')) fs.rmSync(path.join('dist', name));
}
const { metafile } = await build({
  entryPoints: {
    ...Object.fromEntries(BUNDLES.map((name) => [name, `${name}/index.ts`])),
    commands: 'cli/index.ts',
    cli: 'cli/launch.ts',
    'worker-start': 'cli/worker-start.ts',
    'task-thread': 'api/task-thread/main.ts',
  },
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  mainFields: ['module', 'main'],
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 160,
  metafile: true,
  external: Object.keys(manifest.dependencies),
  // Starting the ES module loader costs more than most short runs take.
  supported: { 'dynamic-import': false },
  // Only yargs 18 reads these.
  define: { 'import.meta.url': '"file:///c:/"', 'import.meta.resolve': 'undefined' },
  banner: { js: `'use strict';` },
  plugins: [linkBundles],
  logLevel: 'warning',
});
fs.copyFileSync('api/functions/import-module.cjs', 'dist/import-module.cjs');
fs.chmodSync(manifest.bin.streamplan, 0o755);
fs.writeFileSync('dist/THIRD-PARTY-LICENSES.txt', licensesOf(Object.keys(metafile.inputs)).join('\n'));
await storeBytecode();

if (process.argv.includes('--types')) {
  const flags = ['--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', 'dist/types'];
  fs.rmSync('dist/types', { recursive: true, force: true });
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...flags], { stdio: 'inherit' });
}
