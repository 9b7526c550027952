import { getOrInsert } from '../../base/get-or-insert.js';
import {
  LONGHAND_COUNT,
  physicalLonghand,
  type Longhand,
  type LonghandDeclaration,
} from '../../css/properties/longhand.js';
import { longhandsOf } from '../../css/properties/parse-declaration.js';
import type { Declaration } from '../../css/rules/declaration.js';
import type { ComputedStyle } from '../computed-style.js';
import type { PseudoElement } from '../styled-document.js';
import { USER_AGENT_LEVEL, ceilingAfter } from './levels.js';
import type { CascadeEntry, MatchedBlocks } from './matched-blocks.js';
import { appliesTo } from './pseudo-elements.js';
import { followsVisited } from './visited.js';

/** What finding the winners needs to know about an element. */
export interface CascadeSubject {
  readonly pseudo: PseudoElement | null;
  /** A style with its writing mode and direction. Asked for only if something is reverted. */
  flow(): ComputedStyle;
  /** What a pending declaration comes to. */
  resolve(declaration: Declaration, entry: CascadeEntry): readonly LonghandDeclaration[];
}

const OPEN: number = 2 ** 30;
const DECIDED: number = -1;

/** By longhand id: only declarations of a level below this still count. */
const ceilings: Int32Array = new Int32Array(LONGHAND_COUNT);

/**
 * https://drafts.csswg.org/css-cascade-5/#cascading: the winning declaration of each longhand, in ascending
 * precedence, which decides between a logical longhand and the physical one that it maps to.
 */
export function cascadedValues(blocks: MatchedBlocks, subject: CascadeSubject): LonghandDeclaration[] {
  const winners: LonghandDeclaration[] = [];
  let reverts: Reverts | null = null;
  ceilings.fill(OPEN);
  for (const { entry, group } of blocks.steps) {
    for (let i = group.properties.length - 1; i >= 0; i--) {
      const longhands = longhandsDeclaredBy(group.properties[i], entry, subject);
      for (let j = longhands.length - 1; j >= 0; j--) {
        const { longhand, value } = longhands[j];
        if (!counts(longhand, entry, subject.pseudo) || reverts?.excludes(longhand, entry)) continue;
        if (value === 'revert' || value === 'revert-layer' || value === 'revert-rule') {
          (reverts ??= new Reverts(subject.flow())).add(value, longhand, entry);
        } else {
          ceilings[longhand.id] = DECIDED;
          winners.push(longhands[j]);
        }
      }
    }
  }
  return winners.reverse();
}

function counts(longhand: Longhand, { level, linkState }: CascadeEntry, pseudo: PseudoElement | null): boolean {
  if (level >= ceilings[longhand.id]) return false;
  if (pseudo && level !== USER_AGENT_LEVEL && !appliesTo(longhand, pseudo)) return false;
  return !linkState || followsVisited(longhand) === (linkState === 'visited');
}

/** What the reverting keywords have ruled out. A logical longhand reverts together with its physical one. */
class Reverts {
  private readonly idsByRule: Map<CascadeEntry, Set<number>> = new Map();

  constructor(private readonly flow: ComputedStyle) {}

  add(keyword: 'revert' | 'revert-layer' | 'revert-rule', longhand: Longhand, entry: CascadeEntry): void {
    const id = physicalId(longhand, this.flow);
    if (keyword === 'revert-rule') getOrInsert(this.idsByRule, entry, () => new Set<number>()).add(id);
    else ceilings[id] = ceilingAfter(keyword, entry.level);
  }

  excludes(longhand: Longhand, entry: CascadeEntry): boolean {
    const id = physicalId(longhand, this.flow);
    return entry.level >= ceilings[id] || this.idsByRule.get(entry)?.has(id) === true;
  }
}

function longhandsDeclaredBy(
  declaration: Declaration,
  entry: CascadeEntry,
  subject: CascadeSubject,
): readonly LonghandDeclaration[] {
  if (declaration.kind === 'parsed') return declaration.longhands;
  const canWin = longhandsOf(declaration.name)?.some(({ id }) => entry.level < ceilings[id]);
  return canWin ? subject.resolve(declaration, entry) : [];
}

function physicalId(longhand: Longhand, { writingMode, direction }: ComputedStyle): number {
  return physicalLonghand(longhand, writingMode, direction).id;
}
