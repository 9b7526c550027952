import { parseComponentValues } from '../syntax/parse-values.js';
import { parseSelectorList, type SelectorContext } from './parse.js';
import { CLASS_SPECIFICITY, compoundOf, type SelectorList } from './selector.js';

const LONE_CLASS: RegExp = /^\.(-?[a-zA-Z_][-\w]*) ?$/;

/** A selector list from its text; null if it is invalid. */
export function parseSelectorText(text: string, context: SelectorContext): SelectorList | null {
  // OPTIMIZATION: most rules of a framework have one class for their selector, which needs no tokens.
  const name = context.parent === null && context.namespaces.size === 0 ? LONE_CLASS.exec(text)?.[1] : undefined;
  if (name === undefined) return parseSelectorList(parseComponentValues(text), context);
  return [
    { compounds: [compoundOf({ kind: 'class', name })], pseudoElement: null, specificity: CLASS_SPECIFICITY, depth: 1 },
  ];
}
