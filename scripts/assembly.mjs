// Compiles AssemblyScript to WebAssembly, into modules that ship in the package.
import asc from 'assemblyscript/asc';

const OPTIONS = [
  ...['--optimizeLevel', '3', '--shrinkLevel', '0', '--converge', '--noAssert', '--runtime', 'stub'],
  ...['--enable', 'simd,threads', '--importMemory', '--noExportMemory'],
  ...['--initialMemory', '1', '--maximumMemory', '65536', '--outFile', 'module.wasm'],
  // It warns of a vector in a function's signature, which matters only to one that JavaScript calls.
  ...['--disableWarning', '112'],
];

/** Each folder has its source in assembly/, and gets generated/module.ts. */
const MODULES = [
  { folder: 'executor/formats/json/scanner', name: 'SCANNER_MODULE', options: ['--sharedMemory'] },
  { folder: 'executor/connectors/kafka/client/crc', name: 'FOLD_MODULE', options: [] },
];

export async function fromAssemblySources(banner) {
  const outputs = {};
  for (const { folder, name, options } of MODULES) {
    let base64;
    const { error } = await asc.main([`${folder}/assembly/index.ts`, ...OPTIONS, ...options], {
      stderr: process.stderr,
      writeFile: (_, content) => void (base64 = Buffer.from(content).toString('base64')),
    });
    if (error) throw error;
    const lines = base64.match(/.{1,100}/g).join('\n');
    outputs[`${folder}/generated`] = {
      'module.ts': `${banner('assembly/')}export const ${name}: string = \`\n${lines}\`;\n`,
    };
  }
  return outputs;
}
