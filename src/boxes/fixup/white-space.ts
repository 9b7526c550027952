import type { Box, BoxChild } from '../box.js';

const NOT_WHITE_SPACE = /[^\t\n\f\r ]/;

export function isWhiteSpace(text: string): boolean {
  return !NOT_WHITE_SPACE.test(text);
}

function holdsOnlyBoxes({ kind }: Box): boolean {
  return kind === 'flex' || kind === 'grid' || kind === 'table' || kind === 'table-section' || kind === 'table-row';
}

/** Text, or the anonymous inline that carries the style of a `display: contents` element to its text. */
function isText(child: BoxChild): boolean {
  return child.kind === 'text' || (child.kind === 'inline' && child.element === null);
}

function followsInlineContent(previous: BoxChild | null, parent: Box): boolean {
  if (previous === null) return parent.kind === 'inline';
  return previous.kind === 'text' || (previous.isInlineLevel && previous.kind !== 'line-break');
}

/** Leaves out the runs of white space that could never show, so that they get no anonymous box. */
export function withoutIdleWhiteSpace(children: readonly BoxChild[], parent: Box): BoxChild[] {
  const kept: BoxChild[] = [];
  const isStructural = holdsOnlyBoxes(parent);
  let previousInFlow: BoxChild | null = null;
  for (const child of children) {
    if (child.kind === 'text' && isWhiteSpace(child.text)) {
      const canShow: boolean = isStructural
        ? previousInFlow !== null && isText(previousInFlow)
        : child.style.whiteSpaceCollapse !== 'collapse' || followsInlineContent(previousInFlow, parent);
      if (!canShow) continue;
    }
    kept.push(child);
    if (child.kind === 'text' || !(child.isFloating || child.isOutOfFlow)) previousInFlow = child;
  }
  return kept;
}
