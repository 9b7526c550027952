/** Helpers for tests of CSS values, which need no document. */
import { parseDeclaration, type DeclarationStatus } from '../css/properties/parse-declaration.js';
import type { LonghandDeclaration } from '../css/properties/longhand.js';
import { parseComponentValues } from '../css/syntax/parse-values.js';
import type { ParseContext } from '../css/values/stream.js';
import { Element, HTML_NAMESPACE } from '../dom/nodes.js';
import { computeStyle } from '../style/compute/compute-style.js';
import type { ComputedStyle } from '../style/computed-style.js';

type Mode = ParseContext['mode'];

function parse(declaration: string, mode: Mode): ReturnType<typeof parseDeclaration> {
  const [name, ...value] = declaration.split(':');
  return parseDeclaration(name.trim(), parseComponentValues(value.join(':')), { baseUrl: 'file:///site/', mode });
}

export function statusOf(declaration: string, mode: Mode = 'standards'): DeclarationStatus {
  return parse(declaration, mode).status;
}

export function declarationsOf(text: string, mode: Mode = 'standards'): LonghandDeclaration[] {
  return text.split(';').flatMap((declaration) => parse(declaration, mode).declarations);
}

/** The style of the innermost of nested `<div>`s with these declarations, in a root without any, at 800 by 600. */
export function computed(...nested: (string | LonghandDeclaration[])[]): ComputedStyle {
  const styles: ComputedStyle[] = [];
  for (const block of ['', ...nested]) {
    const parent = styles.at(-1) ?? null;
    const input = {
      declarations: typeof block === 'string' ? declarationsOf(block) : block,
      element: new Element('div', HTML_NAMESPACE, []),
      pseudo: null,
      parent,
      layoutParent: parent,
      lang: '',
      containerSize: (): null => null,
    };
    styles.push(
      computeStyle(input, {
        viewport: { width: 800, height: 600 },
        scale: 1,
        colorScheme: 'light',
        quirks: false,
        root: styles[0] ?? null,
        fontUnits: ({ fontSize: em }) => ({
          ex: em / 2,
          ch: em / 4,
          cap: em * 0.75,
          ic: em,
          normalLineHeight: em * 1.25,
        }),
      }),
    );
  }
  return styles[styles.length - 1];
}
