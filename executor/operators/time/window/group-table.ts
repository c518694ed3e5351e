import { BIGINT } from '../../../../schema';
import type { KeySelector } from '../../../expressions/keys';
import type { OperatorContext } from '../../../contracts/operator';
import type { MapState } from '../../../state/state';
import type { Row, RowKind, Value } from '../../../values/value';
import type { Group, Groups } from './groups';

/** The groups of each window, or of each slice, by its end. */
export class GroupTable {
  private readonly state: MapState<Group>;
  private readonly groups: Groups;
  /** Rows are added to one of an operator's tables. The numbers of its entries are those of their groups' ids. */
  private takesRows = false;

  constructor(
    name: string,
    { groups, key }: { readonly groups: Groups; readonly key: KeySelector },
    context: OperatorContext,
  ) {
    this.state = context.state.unlisted(name).map({
      name: 'groups',
      keyType: BIGINT,
      memberType: key.type,
      placement: { by: 'member', keyIn: groups.groupingIn },
      shape: groups.shape,
      isSeldomListed: true,
    });
    this.groups = groups;
  }

  /** Returns whether the group is new. */
  add(time: number, key: Value, kind: RowKind, row: Row): boolean {
    const stored = this.state.get(time, key);
    const group = stored ?? this.groups.create(key, time, false);
    if (this.groups.numbering) {
      if (!stored) this.state.set(time, key, group);
      this.takesRows = true;
      this.number(group);
    }
    this.groups.add(group, kind, row);
    this.state.set(time, key, group);
    return stored === undefined;
  }

  absorb(time: number, slices: GroupTable, slice: number): void {
    slices.state.forEach(slice, (key, part) => {
      const total = this.state.get(time, key) ?? this.groups.create(key, time, true);
      this.groups.merge(total, part);
      this.state.set(time, key, total);
    });
  }

  has(time: number): boolean {
    return this.state.some(time, () => true);
  }

  forEach(time: number, visit: (key: Value, group: Group) => void): void {
    this.state.forEach(time, visit);
  }

  /** @param visit Is given each group before it goes. */
  drop(time: number, visit?: (key: Value, group: Group) => void): void {
    const { drop } = this.groups;
    if (drop || visit) {
      this.state.forEach(time, (key, group) => {
        this.number(group);
        visit?.(key, group);
        drop?.(group);
      });
    }
    this.state.clear(time);
  }

  /** For the group that the state has just handed out or taken. */
  private number(group: Group): void {
    const { numbering } = this.groups;
    const { lastEntry } = this.state;
    if (!numbering || !this.takesRows || lastEntry === undefined) return;
    numbering.key = group[1] ?? undefined;
    numbering.number = lastEntry;
  }
}
