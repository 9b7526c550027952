import type { DeclarationBlock, DeclarationGroup } from '../../css/rules/declaration-block.js';
import type { Locator } from '../sheets/locator.js';
import { ANIMATION_LEVEL, importantRank } from './levels.js';

/** A declaration block in its place in the cascade. */
export interface CascadeEntry {
  readonly block: DeclarationBlock;
  readonly level: number;
  /** Null where the user did not write the CSS, and is told nothing about it. */
  readonly locate: Locator | null;
  /** Inside a visited link: it matches only if the link counts as visited, or only if it does not. */
  readonly linkState?: 'visited' | 'unvisited';
}

/** An entry's declarations of one importance. */
export interface CascadeStep {
  readonly entry: CascadeEntry;
  readonly group: DeclarationGroup;
}

/**
 * The blocks that apply to an element, in ascending order. Lists are interned in a tree, each a child of the list
 * without its last entry, so that two elements match the same blocks exactly if they have the same object.
 */
export class MatchedBlocks {
  readonly dependsOnElement: boolean;
  readonly hasErrorBlock: boolean;
  private longer: Map<CascadeEntry, MatchedBlocks> | null = null;
  private sorted: readonly CascadeStep[] | null = null;
  private sortedCustom: readonly CascadeStep[] | null = null;

  constructor(
    private readonly shorter: MatchedBlocks | null = null,
    private readonly last: CascadeEntry | null = null,
  ) {
    this.dependsOnElement = Boolean(shorter?.dependsOnElement || last?.block.summary.dependsOnElement);
    this.hasErrorBlock = Boolean(shorter?.hasErrorBlock || last?.block.guard);
  }

  with(entry: CascadeEntry): MatchedBlocks {
    if (entry === this.last) return this;
    let list = this.longer?.get(entry);
    if (!list) (this.longer ??= new Map()).set(entry, (list = new MatchedBlocks(this, entry)));
    return list;
  }

  filter(keep: (entry: CascadeEntry) => boolean): MatchedBlocks {
    return this.descending().reduceRight((list, entry) => (keep(entry) ? list.with(entry) : list), new MatchedBlocks());
  }

  /** https://drafts.csswg.org/css-cascade-5/#cascade-sort, from the highest precedence down. */
  get steps(): readonly CascadeStep[] {
    if (this.sorted) return this.sorted;
    const normal: CascadeStep[] = [];
    const important: CascadeStep[] = [];
    for (const entry of this.descending()) {
      const { summary } = entry.block;
      normal.push({ entry, group: summary.normal });
      if (summary.important && entry.level !== ANIMATION_LEVEL) important.push({ entry, group: summary.important });
    }
    important.sort((a, b) => importantRank(b.entry.level) - importantRank(a.entry.level));
    return (this.sorted = important.concat(normal));
  }

  /** The steps that declare custom properties. */
  get customSteps(): readonly CascadeStep[] {
    return (this.sortedCustom ??= this.steps.filter(
      ({ entry, group }) => group.custom !== null && entry.linkState !== 'visited',
    ));
  }

  private descending(): CascadeEntry[] {
    const entries = this.last ? [this.last] : [];
    for (let list = this.shorter; list?.last; list = list.shorter) entries.push(list.last);
    return entries;
  }
}
