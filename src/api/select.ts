import { querySelectorAll } from '../css/selectors/query.js';
import type { Element } from '../dom/nodes.js';
import type { LaidOutPage } from './pipeline.js';
import { OptionError, show } from './validation.js';

const NAMED_CLASSES = 2;

/** The elements that match a selector, which was given as the named option. */
export function selectAll({ document, job }: LaidOutPage, selector: string, option: string): Element[] {
  const elements = querySelectorAll(document, selector, job.deadline);
  if (!elements) throw new OptionError(option, `must be a valid CSS selector, not ${show(selector)}.`);
  return elements;
}

/** A short name in the style of a selector, such as `button.primary`. */
export function describeElement({ localName, id, classNames }: Element): string {
  return id ? `${localName}#${id}` : [localName, ...classNames.slice(0, NAMED_CLASSES)].join('.');
}
