// Trying TTLs on a replay: what a plan's own ones lose, and the smallest ones that lose nothing.
export { adviseTtls } from './advise';
export type * from './types';
export { testTtls } from './verify';
