// A bundle declares each module's constants with `var`, so V8 has to load and check one at every use. The tables
// of state use several in each step. esbuild inlines only literals at the very start of a file that imports nothing.
import fs from 'node:fs';
import { runInNewContext } from 'node:vm';
import { transform } from 'esbuild';

/** `const A = 1 << B;` or `const [A, B] = [0, 1];` at the top level, with nothing but arithmetic on the right. */
const DECLARATION = /^(export )?const ([A-Z]\w*|\[[A-Z\w, ]+\]) = ([-+*/<>()[\],.\w\s]+?)(?: as const)?;$/gm;

/** Undefined unless the expression gives numbers, from those that are known. */
function numbersOf(expression, known) {
  try {
    const values = [runInNewContext(expression, { ...known })].flat();
    return values.every(Number.isFinite) ? values : undefined;
  } catch {
    return undefined;
  }
}

/** Takes the declarations out, which leaves the names free to be defined. */
async function withNumbersInlined(source, sourcefile) {
  const known = {};
  let head = '';
  const rest = source.replace(DECLARATION, (declaration, exported = '', target, expression) => {
    const names = target.match(/\w+/g);
    const isAlike = target.startsWith('[') === expression.startsWith('[') && !/\w\(/.test(expression);
    const values = isAlike ? numbersOf(expression, known) : undefined;
    if (values?.length !== names.length || values.some((value) => Object.is(value, -0))) return declaration;
    names.forEach((name, i) => {
      known[name] = values[i];
      if (exported) head = `const ${name}$ = ${values[i]}; ${head} export { ${name}$ as ${name} };`;
    });
    return declaration.replace(/.+/g, '');
  });
  if (rest === source) return undefined;
  const define = Object.fromEntries(Object.entries(known).map(([name, value]) => [name, `${value}`]));
  const options = { loader: 'ts', sourcefile, define, tsconfigRaw: fs.readFileSync('tsconfig.json', 'utf8') };
  return { contents: (await transform(head + rest, options)).code };
}

/** `minifySyntax` then carries the exported ones into other files. */
export const inlineNumbers = {
  name: 'inline-numbers',
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]executor[\\/].*\.ts$/ }, ({ path }) =>
      withNumbersInlined(fs.readFileSync(path, 'utf8'), path),
    );
  },
};
