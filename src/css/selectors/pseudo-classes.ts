import { isCustomElement, isEmpty, isLink, isOpen } from './element-state.js';
import {
  isChecked,
  isDefault,
  isDisabled,
  isEnabled,
  isIndeterminate,
  isOptional,
  isReadWrite,
  isRequired,
  showsPlaceholder,
} from './form-state.js';
import { rangeStateOf, validityOf } from './form-validity.js';
import type { ElementTest, NthSelector, SimpleSelector } from './selector.js';

const NEVER: readonly SimpleSelector[] = [{ kind: 'never' }];

/** Valid in Chromium, and false on a page that nobody has touched and no script has run in. */
const NEVER_MATCHING: ReadonlySet<string> = new Set(
  `hover active focus focus-visible focus-within target target-current target-before target-after host modal
  popover-open fullscreen picture-in-picture xr-overlay autofill user-valid user-invalid past current future
  active-view-transition interest-source interest-target window-inactive horizontal vertical decrement increment start
  end double-button single-button no-button corner-present granted
  -webkit-autofill -webkit-drag -webkit-full-screen -webkit-full-screen-ancestor -webkit-full-page-media`.split(/\s+/),
);

const state = (test: ElementTest): SimpleSelector[] => [{ kind: 'state', test }];
const edge = (fromEnd: boolean, among: 'all' | 'type'): NthSelector => ({
  kind: 'nth',
  step: 0,
  offset: 1,
  fromEnd,
  among,
});

const PSEUDO_CLASSES: ReadonlyMap<string, readonly SimpleSelector[]> = new Map<string, readonly SimpleSelector[]>([
  ['scope', [{ kind: 'scope' }]],
  ['root', state((element) => element.parent === null)],
  ['empty', state(isEmpty)],
  ['first-child', state((element) => element.previousElement === null)],
  ['last-child', state((element) => element.nextElement === null)],
  ['only-child', state((element) => element.previousElement === null && element.nextElement === null)],
  ['first-of-type', [edge(false, 'type')]],
  ['last-of-type', [edge(true, 'type')]],
  ['only-of-type', [edge(false, 'type'), edge(true, 'type')]],
  ['link', [{ kind: 'link' }]],
  ['visited', [{ kind: 'visited' }]],
  ['any-link', state(isLink)],
  ['-webkit-any-link', state(isLink)],
  ['defined', state((element) => !isCustomElement(element))],
  ['open', state(isOpen)],
  ['checked', state(isChecked)],
  ['default', state(isDefault)],
  ['indeterminate', state(isIndeterminate)],
  ['disabled', state(isDisabled)],
  ['enabled', state(isEnabled)],
  ['required', state(isRequired)],
  ['optional', state(isOptional)],
  ['read-write', state(isReadWrite)],
  ['read-only', state((element) => element.isHtml(element.localName) && !isReadWrite(element))],
  ['placeholder-shown', state(showsPlaceholder)],
  ['valid', state((element) => validityOf(element) === 'valid')],
  ['invalid', state((element) => validityOf(element) === 'invalid')],
  ['in-range', state((element) => rangeStateOf(element) === 'in')],
  ['out-of-range', state((element) => rangeStateOf(element) === 'out')],
]);

/** What a pseudo-class without arguments requires, or null if there is no such pseudo-class. */
export function pseudoClassNamed(name: string): readonly SimpleSelector[] | null {
  return PSEUDO_CLASSES.get(name) ?? (NEVER_MATCHING.has(name) ? NEVER : null);
}
