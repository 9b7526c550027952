import type { SourcePosition } from '../../base/diagnostics.js';
import type { ComponentValue } from '../../css/syntax/component-value.js';
import type { ParseContext } from '../../css/values/stream.js';
import { absoluteUrl } from '../../css/values/url.js';
import type { MatchedBlocks } from './matched-blocks.js';

const TAKES_IMAGE: RegExp =
  /^(?:-webkit-)?(?:(?:background|mask|list-style)(?:-image)?|border-image(?:-source)?|content)$/;

/** The declaration among these blocks that names an image, or else one that may have got it through `var()`. */
export function locateImageIn(blocks: MatchedBlocks, url: string): SourcePosition | undefined {
  const candidates = blocks.steps.flatMap(({ entry, group }) =>
    group.properties.filter(({ name }) => TAKES_IMAGE.test(name)).map((declaration) => ({ entry, declaration })),
  );
  const found =
    candidates.find(({ declaration }) => mentions(declaration.value, url, declaration.context)) ??
    candidates.find(({ declaration }) => declaration.kind === 'pending');
  return found?.entry.locate?.(found.entry.block.offsetOf(found.declaration));
}

function mentions(values: readonly ComponentValue[], url: string, context: ParseContext): boolean {
  return values.some((value) => {
    if (value.type === 'function') return mentions(value.values, url, context);
    return (value.type === 'url' || value.type === 'string') && absoluteUrl(value.value, context) === url;
  });
}
