import type { CounterStyleRule } from '../../css/descriptors/counter-style.js';
import type { Element } from '../../dom/nodes.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { anonymousStyle } from '../../style/derive.js';
import type { StyledDocument } from '../../style/styled-document.js';
import type { ContentItem } from '../../css/values/computed/content.js';
import { type BoxChild, type Page, TextRun } from '../box.js';
import { CounterStyles } from '../counter-styles/registry.js';
import { createImageBox } from '../replaced/image.js';
import { changeCounters } from './counter-changes.js';
import { Counters } from './counters.js';
import { quotesOfLanguage } from './quotes.js';

function hasStyleContainment({ contain, containerType, contentVisibility }: ComputedStyle): boolean {
  return contain.includes('style') || containerType !== 'normal' || contentVisibility !== 'visible';
}

/** Works out the `content` property, and keeps the counters and quote depth that it reads. */
export class ContentGenerator {
  readonly counters: Counters = new Counters();
  readonly counterStyles: CounterStyles;
  private quoteDepth: number = 0;
  /** The quote depth outside each open element that has style containment. */
  private readonly outerQuoteDepths: number[] = [];

  constructor(
    readonly styled: StyledDocument,
    private readonly page: Page,
    counterStyleRules: ReadonlyMap<string, CounterStyleRule>,
  ) {
    this.counterStyles = new CounterStyles(counterStyleRules);
  }

  /** Begins an element, or with null a pseudo-element, that has a box. */
  enter(style: ComputedStyle, element: Element | null): void {
    this.counters.enter();
    changeCounters(this.counters, style, element, this.styled);
    if (!hasStyleContainment(style)) return;
    this.counters.contain();
    this.outerQuoteDepths.push(this.quoteDepth);
  }

  leave(style: ComputedStyle): void {
    this.counters.leave();
    if (hasStyleContainment(style)) this.quoteDepth = this.outerQuoteDepths.pop() ?? 0;
  }

  /** https://drafts.csswg.org/css-content-3/#content-property */
  generate(style: ComputedStyle): BoxChild[] {
    const children: BoxChild[] = [];
    let text = '';
    for (const item of typeof style.content === 'string' ? [] : style.content) {
      if (item.kind !== 'image') {
        text += this.textOf(item, style);
        continue;
      }
      if (text !== '') children.push(new TextRun(text, style));
      text = '';
      children.push(createImageBox(item.image, anonymousStyle(style, 'inline'), this.page, null));
    }
    if (text !== '') children.push(new TextRun(text, style));
    return children;
  }

  private textOf(item: Exclude<ContentItem, { kind: 'image' }>, style: ComputedStyle): string {
    switch (item.kind) {
      case 'string':
        return item.text;
      case 'counter': {
        if (item.style === 'none') return '';
        const values = item.separator === null ? [this.counters.valueOf(item.name)] : this.counters.valuesOf(item.name);
        return values.map((value) => this.counterStyles.represent(value, item.style)).join(item.separator ?? '');
      }
      case 'open-quote':
        return this.quoteMark(style, 'open', this.quoteDepth++);
      case 'close-quote':
        return this.quoteDepth === 0 ? '' : this.quoteMark(style, 'close', --this.quoteDepth);
      case 'no-open-quote':
      case 'no-close-quote':
        this.quoteDepth = Math.max(0, this.quoteDepth + (item.kind === 'no-open-quote' ? 1 : -1));
        return '';
    }
  }

  private quoteMark({ quotes, lang }: ComputedStyle, side: 'open' | 'close', depth: number): string {
    const pairs = quotes === 'auto' ? quotesOfLanguage(lang) : quotes;
    return pairs.length === 0 ? '' : pairs[Math.min(depth, pairs.length - 1)][side];
  }
}
