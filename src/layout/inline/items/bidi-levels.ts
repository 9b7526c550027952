/** https://drafts.csswg.org/css-writing-modes-4/#bidi-algo */
import type { ComputedStyle } from '../../../style/computed-style.js';
import { type BidiLevels, resolveBidi } from '../../../text/bidi.js';
import type { InlineItem } from './item.js';

/** The control characters that open and close a bidi context. */
type Controls = readonly [open: string, close: string];

const NO_CONTROLS: Controls = ['', ''];

/** https://drafts.csswg.org/css-writing-modes-4/#bidi-control-codes-injection-table */
function controlsOf({ unicodeBidi, direction }: ComputedStyle): Controls {
  const isLtr = direction === 'ltr';
  switch (unicodeBidi) {
    case 'normal':
      return NO_CONTROLS;
    case 'embed':
      return [isLtr ? '\u202a' : '\u202b', '\u202c'];
    case 'isolate':
      return [isLtr ? '\u2066' : '\u2067', '\u2069'];
    case 'bidi-override':
      return [isLtr ? '\u202d' : '\u202e', '\u202c'];
    case 'isolate-override':
      return [isLtr ? '\u2068\u202d' : '\u2068\u202e', '\u202c\u2069'];
    case 'plaintext':
      return ['\u2068', '\u2069'];
  }
}

export function isBidiIsolate({ unicodeBidi }: ComputedStyle): boolean {
  return unicodeBidi === 'isolate' || unicodeBidi === 'isolate-override' || unicodeBidi === 'plaintext';
}

function containerControlsOf({ unicodeBidi, direction }: ComputedStyle): string {
  if (unicodeBidi !== 'bidi-override' && unicodeBidi !== 'isolate-override') return '';
  return direction === 'ltr' ? '\u202d' : '\u202e';
}

/**
 * The text with control characters, which only the bidi algorithm sees, and for each item the offset of its first
 * character there. The edges of an inline box point at their outermost controls.
 */
function withControls(text: string, items: readonly InlineItem[], style: ComputedStyle): [string, number[]] {
  const opened = [containerControlsOf(style)];
  let result = opened[0];
  const offsets = items.map((item) => {
    const offset = result.length;
    if (item.kind === 'open') {
      const [open] = controlsOf(item.style);
      opened.push(open);
      result += open;
    } else if (item.kind === 'close') {
      opened.pop();
      result += controlsOf(item.style)[1];
      return Math.max(0, result.length - 1);
    } else if (item.kind === 'forced-break' || item.kind === 'block') {
      // The end of a paragraph closes every context.
      result += '\n' + opened.join('');
    } else if (item.kind === 'out-of-flow') {
      result += '\ufffc';
    } else {
      result += text.slice(item.start, item.end);
    }
    return offset;
  });
  return [result, offsets];
}

function splitByLevel(
  items: readonly InlineItem[],
  offsets: number[],
  { levels, paragraphs }: BidiLevels,
): InlineItem[] {
  const split: InlineItem[] = [];
  let paragraph = 0;
  items.forEach((item, index) => {
    const first = Math.min(offsets[index], levels.length - 1);
    while (paragraph < paragraphs.length - 1 && first >= paragraphs[paragraph].end) paragraph++;
    const levelAt = (offset: number): number => levels[first + offset - item.start];
    let start = item.start;
    do {
      let end = Math.min(start + 1, item.end);
      while (end < item.end && levelAt(end) === levelAt(start)) end++;
      const part = item.copy(item.style, start, end);
      part.level = levelAt(start);
      part.paragraphLevel = paragraphs[paragraph].level;
      split.push(part);
      start = end;
    } while (start < item.end);
  });
  return split;
}

/** The items with their levels, split where the level changes. Null if everything runs from left to right. */
export function resolveLevels(text: string, items: readonly InlineItem[], style: ComputedStyle): InlineItem[] | null {
  const direction = style.unicodeBidi === 'plaintext' ? 'auto' : style.direction;
  const hasControls =
    containerControlsOf(style) !== '' ||
    items.some((item) => item.kind === 'out-of-flow' || (item.kind === 'open' && item.style.unicodeBidi !== 'normal'));
  // OPTIMIZATION: most content needs no second string.
  const [bidiText, offsets] = hasControls ? withControls(text, items, style) : [text, null];
  const resolved = resolveBidi(bidiText || ' ', direction);
  if (!resolved) return null;
  // Chromium: the embedding controls in a text go with what follows them.
  for (const { index, 0: controls } of bidiText.matchAll(/[\u202a-\u202e]+(?=[^])/g)) {
    resolved.levels.fill(resolved.levels[index + controls.length], index, index + controls.length);
  }
  return splitByLevel(items, offsets ?? items.map((item) => item.start), resolved);
}
