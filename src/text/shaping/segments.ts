/** Splits text into the pieces that are shaped apart: by script, by emoji presentation and by orientation. */
import type { ComputedStyle } from '../../style/computed-style.js';
import { codePointAt, codePointBefore, lengthOf, matches } from '../characters.js';
import { nextGraphemeBoundary } from '../graphemes.js';
import { COMMON, LATIN, scriptOf } from './scripts.js';

/** https://www.unicode.org/reports/tr51/#Presentation_Style. The forced ones come from a variation selector or from CSS. */
export type Presentation = 'text' | 'emoji' | 'forced-text' | 'forced-emoji';

export interface Segment {
  readonly start: number;
  end: number;
  script: string;
  readonly presentation: Presentation;
  /** Its glyphs stand upright in a vertical line. */
  readonly upright: boolean;
}

/** How glyphs stand in the line: `mixed` and `upright` as in `text-orientation`. */
export type Orientation = 'horizontal' | 'mixed' | 'upright';

/** How far text without letters looks for the script of its neighbours. */
const SCRIPT_CONTEXT = 32;

const LATIN_ONLY = /^[\0-\u024f\u2010-\u2027\u20ac]*$/;
const EMOJI_SEQUENCE =
  /^(?:\p{Emoji_Presentation}|\p{Emoji_Modifier_Base}\p{Emoji_Modifier}|\p{Emoji}\u200d\p{Emoji})/u;

/** `Vertical_Orientation` of U, Tu or Tr: https://www.unicode.org/reports/tr50/ */
const UPRIGHT =
  /[§©®±¼-¾×÷\u02ea\u02eb\u1100-\u11ff\u1401-\u167f\u18b0-\u18ff‖†‡‰‱※‼⁂⁇-⁉⁑℀℁℃-℉ℏℓ℔№℗℞-℣℥℧℩℮ℵ-ℿⅅ-⅊⅌⅍\u214f-\u2189∞∴∵\u2300-\u2307\u230c-\u231f\u2324-\u232b\u237d-\u239a\u23be-\u23cd\u23cf\u23d1-\u23db\u23e2-\u2422\u2424-\u24ff\u25a0-\u2619\u2620-\u2767\u2776-\u2793\u2b12-\u2b2f\u2b50-\u2b59\u2bb8-\u2bff\u2e80-\ua4cf\ua960-\ua97f\uac00-\ud7ff\ue000-\ufaff\ufe10-\ufe1f\ufe30-\ufe48\ufe50-\ufe57\ufe59-\ufe62\ufe67-\ufe6f\uff01-\uff0c\uff0e-\uff1b\uff1f-\uff60\uffe0-\uffe7\ufffc\ufffd\u{13000}-\u{1345f}\u{16fe0}-\u{18d8f}\u{1b000}-\u{1b2ff}\u{1d000}-\u{1d1ff}\u{1d300}-\u{1d37f}\u{1f000}-\u{1f7ff}\u{1f900}-\u{1faff}\u{20000}-\u{3fffd}\u{f0000}-\u{10fffd}]/u;

export function orientationOf({ writingMode, textOrientation }: ComputedStyle): Orientation {
  const isVertical = writingMode === 'vertical-rl' || writingMode === 'vertical-lr';
  return isVertical && textOrientation !== 'sideways' ? textOrientation : 'horizontal';
}

function presentationOf(cluster: string, preference: ComputedStyle['fontVariantEmoji']): Presentation {
  if (!/^\p{Emoji}/u.test(cluster)) return 'text';
  if (cluster.includes('\ufe0e')) return 'forced-text';
  if (cluster.includes('\ufe0f')) return 'forced-emoji';
  const byDefault = EMOJI_SEQUENCE.test(cluster) ? 'emoji' : 'text';
  if (preference === 'normal') return byDefault;
  return `forced-${preference === 'unicode' ? byDefault : preference}`;
}

function firstScript(text: string, from: number, to: number): string {
  for (let offset = from; offset < to; offset += lengthOf(codePointAt(text, offset))) {
    const script = scriptOf(codePointAt(text, offset));
    if (script !== COMMON) return script;
  }
  return COMMON;
}

/** The script that common characters take at `start`: that of the text before, or else of the text after. */
function scriptAround(text: string, start: number, end: number): string {
  const limit = Math.max(0, start - SCRIPT_CONTEXT);
  for (let offset = start; offset > limit; offset -= lengthOf(codePointBefore(text, offset))) {
    const script = scriptOf(codePointBefore(text, offset));
    if (script !== COMMON) return script;
  }
  return firstScript(text, start, Math.min(text.length, end + SCRIPT_CONTEXT));
}

export function segmentsOf(
  text: string,
  start: number,
  end: number,
  orientation: Orientation,
  emoji: ComputedStyle['fontVariantEmoji'],
): Segment[] {
  let script = scriptOf(text.charCodeAt(start)) === LATIN ? LATIN : scriptAround(text, start, end);
  // OPTIMIZATION: most text is Latin throughout.
  const isPlain = (script === LATIN || script === COMMON) && orientation === 'horizontal' && emoji === 'normal';
  if (isPlain && LATIN_ONLY.test(text.slice(start, end)))
    return [{ start, end, script, presentation: 'text', upright: false }];
  const segments: Segment[] = [];
  const openBrackets: string[] = [];
  for (let offset = start, next; offset < end; offset = next) {
    next = Math.min(end, nextGraphemeBoundary(text, offset));
    const base = codePointAt(text, offset);
    if (scriptOf(base) !== COMMON) script = scriptOf(base);
    // A closing bracket takes the script of its opening one.
    else if (matches(/\p{Ps}/u, base)) openBrackets.push(script);
    else if (matches(/\p{Pe}/u, base)) script = openBrackets.pop() ?? script;
    const presentation = presentationOf(text.slice(offset, next), emoji);
    const upright = orientation === 'upright' || (orientation === 'mixed' && matches(UPRIGHT, base));
    const last = segments.at(-1);
    if (last?.script === script && last.presentation === presentation && last.upright === upright) last.end = next;
    else segments.push({ start: offset, end: next, script, presentation, upright });
  }
  return segments;
}
