import { combineHashes } from '../../expressions/equality';
import type { Keys } from './key-set';
import { NONE, Slots } from './slots';

export const LOWER = 0;
export const HIGHER = 1;
export type Side = typeof LOWER | typeof HIGHER;

/** Of a node, after its two children. */
const enum Field {
  Parent = 2,
  Owner = 3,
  Priority = 4,
  Weight = 5,
  Width = 6,
}

/**
 * The shapes of many search trees, whose nodes are slots. Each stays shallow because it is also a heap of
 * pseudo-random priorities. Only finding the place for a node needs comparisons, and the caller does that.
 */
export class Treaps {
  private readonly slots = new Slots(Field.Width);
  private additions = 0;

  /** @param owners The first link of each is its root, and the second the sum of its weights. */
  constructor(private readonly owners: Keys) {}

  root(owner: number): number {
    return this.owners.firstLink(owner);
  }

  child(slot: number, side: Side): number {
    return this.slots.cells[slot * Field.Width + side];
  }

  ownerAt(slot: number): number {
    return this.slots.cells[slot * Field.Width + Field.Owner];
  }

  /** The outermost node on one side. */
  first(owner: number, near: Side): number {
    return this.outermost(this.root(owner), near);
  }

  /** The neighbour that is further from that side. */
  next(slot: number, near: Side): number {
    const { cells } = this.slots;
    const far = near ^ 1;
    if (cells[slot * Field.Width + far] !== NONE) {
      return this.outermost(cells[slot * Field.Width + far], near);
    }
    for (let below = slot, above; ; below = above) {
      above = cells[below * Field.Width + Field.Parent];
      if (above === NONE || cells[above * Field.Width + far] !== below) return above;
    }
  }

  /** A node without weight, at a free side of the parent. The parent is NONE for an owner's first node. */
  add(owner: number, parent: number, side: Side): number {
    const slot = this.slots.allocate();
    const { cells } = this.slots;
    const priority = combineHashes(combineHashes(++this.additions, 0), 0);
    cells[slot * Field.Width + Field.Owner] = owner;
    cells[slot * Field.Width + Field.Priority] = priority;
    this.connect(owner, parent, side, slot);
    for (let above = parent; above !== NONE; above = cells[slot * Field.Width + Field.Parent]) {
      if (cells[above * Field.Width + Field.Priority] >= priority) break;
      this.raise(slot);
    }
    return slot;
  }

  remove(slot: number): void {
    const { cells } = this.slots;
    this.weigh(slot, 0);
    for (;;) {
      const lower = cells[slot * Field.Width + LOWER];
      const higher = cells[slot * Field.Width + HIGHER];
      if (lower === NONE || higher === NONE) {
        this.replace(slot, lower || higher);
        return this.slots.release(slot);
      }
      this.raise(
        cells[lower * Field.Width + Field.Priority] > cells[higher * Field.Width + Field.Priority]
          ? lower
          : higher,
      );
    }
  }

  weightAt(slot: number): number {
    return this.slots.cells[slot * Field.Width + Field.Weight];
  }

  totalWeight(owner: number): number {
    return this.owners.secondLink(owner);
  }

  weigh(slot: number, weight: number): void {
    const owner = this.ownerAt(slot);
    this.owners.setSecondLink(owner, this.totalWeight(owner) + weight - this.weightAt(slot));
    this.slots.cells[slot * Field.Width + Field.Weight] = weight;
  }

  private outermost(tree: number, side: Side): number {
    let slot = tree;
    while (this.child(slot, side) !== NONE) slot = this.child(slot, side);
    return slot;
  }

  /** Has a node change places with its parent, keeping the order. */
  private raise(slot: number): void {
    const { cells } = this.slots;
    const parent = cells[slot * Field.Width + Field.Parent];
    const side = cells[parent * Field.Width + LOWER] === slot ? LOWER : HIGHER;
    this.replace(parent, slot);
    this.connect(NONE, parent, side, cells[slot * Field.Width + (side ^ 1)]);
    this.connect(NONE, slot, side ^ 1, parent);
  }

  /** Hangs another tree where this node hangs. */
  private replace(slot: number, tree: number): void {
    const parent = this.slots.cells[slot * Field.Width + Field.Parent];
    this.connect(this.ownerAt(slot), parent, this.child(parent, LOWER) === slot ? LOWER : HIGHER, tree);
  }

  /** @param owner Needed only if there is no parent. */
  private connect(owner: number, parent: number, side: number, tree: number): void {
    const { cells } = this.slots;
    if (parent === NONE) this.owners.setFirstLink(owner, tree);
    else cells[parent * Field.Width + side] = tree;
    if (tree !== NONE) cells[tree * Field.Width + Field.Parent] = parent;
  }
}
