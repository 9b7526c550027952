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
  let flow: ComputedStyle | null = null;
  ceilings.fill(OPEN);
  for (const { entry, group } of blocks.steps) {
    const { level } = entry;
    const pseudo = level === USER_AGENT_LEVEL ? null : subject.pseudo;
    for (let i = group.properties.length - 1; i >= 0; i--) {
      const longhands = longhandsDeclaredBy(group.properties[i], entry, subject);
      for (let j = longhands.length - 1; j >= 0; j--) {
        const { longhand, value } = longhands[j];
        if (level >= ceilings[longhand.id] || (pseudo && !appliesTo(longhand, pseudo))) continue;
        if (entry.linkState && followsVisited(longhand) !== (entry.linkState === 'visited')) continue;
        if (flow && level >= ceilings[physicalId(longhand, flow)]) continue;
        if (value === 'revert' || value === 'revert-layer') {
          flow ??= subject.flow();
          ceilings[physicalId(longhand, flow)] = ceilingAfter(value, level);
        } else {
          ceilings[longhand.id] = DECIDED;
          winners.push(longhands[j]);
        }
      }
    }
  }
  return winners.reverse();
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
