// Stands in for node:module, from which yargs makes a `require` for commands and settings in files. Ours are in none.
export const createRequire = () => undefined;
