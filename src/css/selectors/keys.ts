import { asciiLowercase } from '../syntax/code-points.js';
import type { ComplexSelector, CompoundSelector, SimpleSelector } from './selector.js';

/**
 * A key is a name that an element must carry for a selector to match it: `#id`, `.class`, `[attribute`,
 * `[attribute=value` or `tag`. Keys are in lower case, so that they hold in every document mode; the matcher has the last word.
 */

export const UNIVERSAL_KEY: string = '*';

/** Bounds on looking into `:is()` and `&`, which nesting can make exponentially large. */
const MAX_LOOKS: number = 64;
const MAX_ANCESTOR_KEYS: number = 4;

/** Keys of which the subject has at least one. There are none if the selector can never match. */
export function subjectKeys(selector: ComplexSelector, budget: { looks: number } = { looks: MAX_LOOKS }): string[] {
  const { compounds } = selector;
  if (compounds.some(({ simples }) => simples.some(({ kind }) => kind === 'never'))) return [];
  const { simples, lowerName } = compounds[compounds.length - 1];
  // The last class tends to be the rarest, as in `.button.is-danger`.
  const named = simples.find(({ kind }) => kind === 'id') ?? simples.findLast(({ kind }) => kind === 'class');
  const attributes = simples.filter((simple) => simple.kind === 'attribute');
  const exact = attributes.find(({ operator }) => operator === '=');
  const key = keyOf(named) ?? (exact && valueKey(exact.name, exact.value)) ?? lowerName ?? keyOf(attributes[0]);
  if (key !== null) return [key];
  for (const simple of simples) {
    if (simple.kind !== 'is' || (budget.looks -= simple.selectors.length) < 0) continue;
    const keys = simple.selectors.flatMap((alternative) => subjectKeys(alternative, budget));
    if (!keys.includes(UNIVERSAL_KEY)) return [...new Set(keys)];
  }
  return [UNIVERSAL_KEY];
}

/** Some keys that are each carried by an ancestor of the subject. */
export function ancestorKeys(selector: ComplexSelector): string[] {
  const keys: string[] = [];
  let looks = MAX_LOOKS;
  const visit = (compounds: readonly CompoundSelector[], isSubjectAnAncestor: boolean): void => {
    compounds.forEach(({ simples, lowerName }, index) => {
      const following = compounds[index + 1]?.combinator;
      const isAncestor = following ? following === ' ' || following === '>' : isSubjectAnAncestor;
      for (const simple of simples) {
        const key = isAncestor ? keyOf(simple) : null;
        if (key !== null) keys.push(key);
        if (simple.kind === 'is' && simple.selectors.length === 1 && looks-- > 0)
          visit(simple.selectors[0].compounds, isAncestor);
      }
      if (isAncestor && lowerName !== null) keys.push(lowerName);
    });
  };
  visit(selector.compounds, false);
  return keys.slice(0, MAX_ANCESTOR_KEYS);
}

export function valueKey(attribute: string, value: string): string {
  return asciiLowercase(`[${attribute}=${value}`);
}

/** The `[attribute` of an `[attribute=value` key, or null for any other key. */
export function attributeKeyIn(key: string): string | null {
  const end = key.startsWith('[') ? key.indexOf('=') : -1;
  return end < 0 ? null : key.slice(0, end);
}

function keyOf(simple: SimpleSelector | undefined): string | null {
  if (simple?.kind === 'id') return `#${asciiLowercase(simple.name)}`;
  if (simple?.kind === 'class') return `.${asciiLowercase(simple.name)}`;
  return simple?.kind === 'attribute' ? `[${simple.lowerName}` : null;
}
