import type { JsonPathPattern, PathStep, PathTest } from '../../../schema';
import { isScalar, type Json, JsonNumber } from './document';
import { type JsonOutline, type MemberName, memberName, NOWHERE, ROOT } from './outline';

const childrenOf = (json: Json): Json[] => (isScalar(json) ? [] : [...json.values()]);

function withDescendants(json: Json, found: Json[]): Json[] {
  if (!isScalar(json)) found.push(json);
  for (const child of childrenOf(json)) withDescendants(child, found);
  return found;
}

function passes(json: Json, { steps, sign, constant }: PathTest): boolean {
  const found = select(json, steps);
  if (sign === undefined) return found !== undefined;
  const value = found instanceof JsonNumber ? Number(found.text) : found;
  if (sign === '==' || sign === '!=') return (value === constant) === (sign === '==');
  if (typeof value !== typeof constant || (typeof value !== 'number' && typeof value !== 'string')) {
    return false;
  }
  return value === constant
    ? sign.endsWith('=')
    : value < (constant as typeof value) === sign.startsWith('<');
}

/** Undefined if the step does not apply to such a value. */
function follow(json: Json, step: PathStep, isLast: boolean): Json[] | undefined {
  if (isScalar(json)) return step.kind === 'all' || step.kind === 'descendants' ? [] : undefined;
  switch (step.kind) {
    case 'members': {
      if (Array.isArray(json)) return undefined;
      if (step.names.length === 1) {
        const member = json.get(step.names[0]);
        return member === undefined ? undefined : [member];
      }
      const members = step.names
        .filter((name) => json.has(name))
        .map((name) => [name, json.get(name) ?? null] as const);
      if (isLast) return [new Map(members)];
      return members.length > 0 ? members.map(([, value]) => value) : undefined;
    }
    case 'elements':
      return Array.isArray(json)
        ? step.indexes.map((index) => json.at(index)).filter((item) => item !== undefined)
        : undefined;
    case 'slice':
      return Array.isArray(json) ? json.slice(step.start, step.end) : undefined;
    case 'filter':
      return (Array.isArray(json) ? json : [json]).filter((item) =>
        step.alternatives.some((tests) => tests.every((test) => passes(item, test))),
      );
    case 'all':
      return childrenOf(json);
    case 'descendants':
      return withDescendants(json, []);
    case 'length':
      return [new JsonNumber(String(childrenOf(json).length))];
  }
}

function isSingular(step: PathStep, isLast: boolean): boolean {
  if (step.kind === 'members') return step.names.length === 1 || isLast;
  return step.kind === 'length' || (step.kind === 'elements' && step.indexes.length === 1);
}

/**
 * What a path leads to, or undefined if it leads nowhere. From its first step that can have several results,
 * the outcome is an array of them all, which may be empty.
 */
export function select(root: Json, steps: readonly PathStep[], isLax = false): Json | undefined {
  let found: Json[] = [root];
  let isOne = true;
  for (let position = 0; position < steps.length; position++) {
    const isLast = position === steps.length - 1;
    const next: Json[] = [];
    for (const json of found) {
      const results = follow(json, steps[position], isLast);
      if (results) for (const result of results) next.push(result);
      else if (isOne && !isLax) return undefined;
    }
    isOne &&= isSingular(steps[position], isLast);
    found = next;
  }
  return isOne ? found[0] : found;
}

/** A path, prepared for `selectIn`. */
export interface Route {
  readonly isLax: boolean;
  readonly steps: readonly PathStep[];
  /** The steps at its start that take one member or one element, as names and indexes. */
  readonly direct: readonly (MemberName | number)[];
}

export function routeOf({ steps, isLax }: JsonPathPattern): Route {
  const direct: (MemberName | number)[] = [];
  for (const step of steps) {
    const choices = step.kind === 'members' ? step.names : step.kind === 'elements' ? step.indexes : [];
    if (choices.length !== 1) break;
    direct.push(typeof choices[0] === 'string' ? memberName(choices[0]) : choices[0]);
  }
  return { isLax, steps, direct };
}

const SOME_CONTAINER: Json = [];

/**
 * As `select`, but it builds only the part of the document where the direct steps end.
 * @param needsContents If not, an empty array may stand for any object or array that is found.
 */
export function selectIn(outline: JsonOutline, route: Route, needsContents: boolean): Json | undefined {
  const { direct, steps } = route;
  let place = ROOT;
  let taken = 0;
  for (; taken < direct.length; taken++) {
    const step = direct[taken];
    const next = typeof step === 'number' ? outline.element(place, step) : outline.member(place, step);
    if (next === NOWHERE) break;
    place = next;
  }
  if (direct.length < steps.length) return select(outline.build(place), steps.slice(taken), route.isLax);
  if (taken < direct.length) return undefined;
  return needsContents || outline.isScalar(place) ? outline.build(place) : SOME_CONTAINER;
}
