import { parseComponentValues } from '../syntax/parse-values.js';
import { parseSelectorList, type SelectorContext } from './parse.js';
import {
  CLASS_SPECIFICITY,
  compoundOf,
  TYPE_SPECIFICITY,
  type ComplexSelector,
  type SelectorList,
} from './selector.js';

const LONE_CLASS: RegExp = /^\.(-?[a-zA-Z_][-\w]*) ?$/;
const TYPE_LIST: RegExp = /^[a-z][a-z\d]*(?:,[\n ]?[a-z][a-z\d]*)* ?$/;

/** A selector list from its text; null if it is invalid. */
export function parseSelectorText(text: string, context: SelectorContext): SelectorList | null {
  // OPTIMIZATION: most of the default rules, which every process parses, are for lists of element names.
  if (context.parent === null && text.length < 1000 && TYPE_LIST.test(text))
    return text.split(',').map((name) => typeSelector(name.trim(), context.namespaces.get('') ?? null));
  // OPTIMIZATION: most rules of a framework have one class for their selector, which needs no tokens.
  const name = context.parent === null && context.namespaces.size === 0 ? LONE_CLASS.exec(text)?.[1] : undefined;
  if (name === undefined) return parseSelectorList(parseComponentValues(text), context);
  return [
    { compounds: [compoundOf({ kind: 'class', name })], pseudoElement: null, specificity: CLASS_SPECIFICITY, depth: 1 },
  ];
}

function typeSelector(name: string, namespace: string | null): ComplexSelector {
  return {
    compounds: [{ combinator: ' ', localName: name, lowerName: name, namespace, simples: [] }],
    pseudoElement: null,
    specificity: TYPE_SPECIFICITY,
    depth: 1,
  };
}
