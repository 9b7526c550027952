import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createJob } from '../base/job.js';
import { parseHtml } from '../dom/parse.js';
import { Loader, NO_ACCESS } from '../resources/loader.js';
import { fuzzParameters } from '../test-support/fuzz.js';
import { resolveStyles } from './resolve.js';
import { loadStyleSheets } from './sheets.js';

const PIECES =
  `{ } { } ( ) [ ] ; ; : : , " ' \\ /* */ ! !important & > + ~ * | = < / - . # p .a #b :is( :not( :has( :nth-child( of
  :visited :lang( ::before ::marker @media @supports @container @scope @layer @import @namespace @property @keyframes @font-face
  @counter-style @font-feature-values @error @else not and or to 0 1 2n 50% 1e99px --a --b width margin color all content animation
  revert revert-layer inherit var( attr( env( if( else style( selector( type( calc( url( sibling-index( px both`.split(
    /\s+/,
  );
const soup = fc
  .array(fc.constantFrom(...PIECES, ' ', ' ', ' ', '\n'), { maxLength: 10 })
  .map((pieces) => pieces.join(''));
const placed = fc.oneof(
  soup,
  fc.string({ unit: 'binary' }),
  soup.map((text) => `${text} { color: red }`),
  fc
    .tuple(fc.constantFrom('--a', '--b', 'width', 'content'), fc.constantFrom('', 'var(', 'attr(', 'if(', 'env('), soup)
    .map(([name, start, text]) => `p { margin: var(--a); @error { order: 1 } ${name}: ${start}${text} }`),
  fc
    .tuple(
      fc.constantFrom(...PIECES.filter((piece) => piece.startsWith('@'))),
      fc.constantFrom('', '(', 'style('),
      soup,
      soup,
    )
    .map(([name, start, prelude, body]) => `${name} ${start}${prelude}${start && ')'} { p { order: 1 } ${body} }`),
);

it('styles a page whatever its CSS holds, and places every diagnostic', { timeout: 0 }, async () => {
  const document = parseHtml('<div style="container-type: size"><p class=a p=1><a id=b href="">x</a></p></div>');
  const media = { width: 800, height: 600, scale: 1, colorScheme: 'light', media: 'screen' } as const;
  const fontUnits = () => ({ ex: 8, ch: 8, cap: 8, ic: 16, normalLineHeight: 18 });
  const styles = async (texts: string[]) => {
    const job = createJob();
    const extraCss = texts.map((text) => ({ text, url: 'file:///a.css' }));
    const sheets = await loadStyleSheets(document, {
      loader: new Loader(NO_ACCESS, job),
      job,
      media,
      extraCss,
      cssExtensions: true,
    });
    const styled = resolveStyles(document, sheets, { job, media, fontUnits, containerSizes: new Map() });
    expect(styled.styleOf(document.root)?.fontSize).not.toBeNaN();
    expect(job.diagnostics.list().filter(({ line, column }) => !(line! >= 1 && column! >= 1))).toEqual([]);
  };
  await fc.assert(fc.asyncProperty(fc.array(placed, { maxLength: 4 }), styles), fuzzParameters(300));
});
