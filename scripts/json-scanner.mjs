// Compiles the JSON scanner from AssemblyScript to WebAssembly, into a module that ships in the package.
import asc from 'assemblyscript/asc';

const SOURCE = 'executor/formats/json/scanner/assembly/index.ts';
const OPTIONS = [
  ...['--optimizeLevel', '3', '--shrinkLevel', '0', '--converge', '--noAssert', '--runtime', 'stub'],
  ...['--enable', 'simd,threads', '--importMemory', '--noExportMemory', '--sharedMemory'],
  // It warns of a vector in a function's signature, which matters only to one that JavaScript calls.
  ...['--disableWarning', '112'],
  ...['--initialMemory', '1', '--maximumMemory', '65536'],
];

export async function fromScannerSource(banner) {
  let binary;
  const { error } = await asc.main([SOURCE, ...OPTIONS, '--outFile', 'scanner.wasm'], {
    stderr: process.stderr,
    writeFile: (_, content) => void (binary = content),
  });
  if (error) throw error;
  const lines = Buffer.from(binary)
    .toString('base64')
    .match(/.{1,100}/g)
    .join('\n');
  return { 'module.ts': `${banner('assembly/')}export const SCANNER_MODULE: string = \`\n${lines}\`;\n` };
}
