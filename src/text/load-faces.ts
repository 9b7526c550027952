/** Loads the web fonts that text needs, and no others: https://drafts.csswg.org/css-fonts-4/#font-face-loading */
import type { ComputedStyle } from '../style/computed-style.js';
import { codePointAt, isIgnorable, lengthOf, SOFT_HYPHEN, SPACE } from './characters.js';
import { type Face, hasCharacter, isInUnicodeRange } from './faces/face.js';
import { WebFace } from './faces/web-face.js';
import { transformText } from './transform.js';

/** Text that will be shaped in a style. */
export interface StyledText {
  readonly text: string;
  readonly style: ComputedStyle;
}

/** Adds the characters that layout and painting may shape for a run: also those that they make up. */
export function addCharacters(characters: Set<number>, { text, style }: StyledText): void {
  let all = transformText(text, style, ' ');
  if (style.fontVariantCaps !== 'normal') all += all.toUpperCase();
  if (style.textOverflow !== 'clip') all += typeof style.textOverflow === 'object' ? style.textOverflow.text : '…';
  if (style.textEmphasisStyle !== 'none') all += style.textEmphasisStyle.text;
  if (text.includes(String.fromCharCode(SOFT_HYPHEN)))
    all += style.hyphenateCharacter === 'auto' ? '-' : style.hyphenateCharacter.text;
  for (let offset = 0; offset < all.length; offset += lengthOf(codePointAt(all, offset)))
    characters.add(Math.max(SPACE, codePointAt(all, offset)));
}

/** Loads faces down the list until one has the character. */
async function loadFacesFor(character: number, faces: readonly Face[]): Promise<void> {
  for (const face of faces) {
    if (!isInUnicodeRange(face, character)) continue;
    if (face instanceof WebFace) await face.load();
    if (hasCharacter(face, character)) return;
  }
}

/** Loads what `characters` need of a font's faces, and its first available font. */
export async function loadFaces(faces: readonly Face[], characters: ReadonlySet<number>): Promise<void> {
  const candidates = faces.slice(0, faces.findLastIndex((face) => face instanceof WebFace) + 1);
  const wanted = [SPACE, ...characters].filter((character) => !isIgnorable(character));
  await Promise.all(wanted.map((character) => loadFacesFor(character, candidates)));
}
