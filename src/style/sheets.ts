import type { SourcePosition } from '../base/diagnostics.js';
import type { CounterStyleRule } from '../css/descriptors/counter-style.js';
import type { FontFaceRule } from '../css/descriptors/font-face.js';
import type { FontFeatureValuesRule } from '../css/descriptors/font-feature-values.js';
import type { PropertyRule } from '../css/descriptors/property.js';
import type { KeyframesRule } from '../css/rules/style-sheet.js';
import type { Document } from '../dom/nodes.js';
import { FIRST_AUTHOR_LEVEL, USER_AGENT_LEVEL } from './cascade/levels.js';
import { SheetApplier, type AppliedSheet } from './sheets/apply.js';
import { userAgentSheet, userAgentSheetNames } from './sheets/cache.js';
import { Layer } from './sheets/layer.js';
import { SheetLoader, type SheetLoadOptions } from './sheets/load.js';
import type { Locator } from './sheets/locator.js';

export type { MediaEnvironment } from '../css/conditions/media.js';

/** A page's style sheets, and what their at-rules define. */
export interface PageSheets {
  /** In order of appearance, with a sheet after those that it imports. */
  readonly sheets: readonly AppliedSheet[];
  /** What `url(/x)` in a `style` attribute resolves against. */
  readonly rootUrl: string | null;
  /** The later of two alike wins. */
  readonly fontFaces: FontFaceRule[];
  readonly fontFeatureValues: FontFeatureValuesRule[];
  readonly counterStyles: Map<string, CounterStyleRule>;
  readonly properties: Map<string, PropertyRule>;
  readonly keyframes: Map<string, { readonly rule: KeyframesRule; readonly locate: Locator }>;
}

/** Loads and parses every sheet that applies to a document, and reports what is wrong in them. */
export async function loadStyleSheets(document: Document, options: SheetLoadOptions): Promise<PageSheets> {
  const authorSheets = await new SheetLoader(document, options).loadAll();
  const applier = new SheetApplier(options.media, options.job);
  const userAgent = new Layer(USER_AGENT_LEVEL);
  for (const name of userAgentSheetNames(document)) {
    applier.apply(
      { sheet: userAgentSheet(name), locate: () => ({ file: name }), owner: null, imports: new Map() },
      userAgent,
    );
  }
  const author = new Layer(FIRST_AUTHOR_LEVEL);
  for (const sheet of authorSheets) applier.apply(sheet, author);
  author.assignLevels();
  return collectDefinitions(applier.applied, options.loader.rootUrl);
}

/** Where an `@font-face` rule asks for a font file. Slow: call it only to report something. */
export function locateFont({ sheets }: PageSheets, url: string): SourcePosition | undefined {
  for (const { sheet, layers, locate } of sheets) {
    for (const { kind, rule, group, offset } of sheet.definitions) {
      if (kind !== 'font-face' || !layers[group.id]) continue;
      if (rule.src.some((source) => source.kind === 'url' && source.url === url)) return locate(offset);
    }
  }
  return undefined;
}

/** https://drafts.csswg.org/css-cascade-5/#layering: layers also decide between at-rules of one name. */
function collectDefinitions(sheets: readonly AppliedSheet[], rootUrl: string | null): PageSheets {
  const page: PageSheets = {
    sheets,
    rootUrl,
    fontFaces: [],
    fontFeatureValues: [],
    counterStyles: new Map(),
    properties: new Map(),
    keyframes: new Map(),
  };
  const definitions = sheets.flatMap(({ sheet, layers, locate }) =>
    sheet.definitions.flatMap((definition) => {
      const layer = layers[definition.group.id];
      return layer ? [{ definition, level: layer.level, locate }] : [];
    }),
  );
  for (const { definition, locate } of definitions.sort((a, b) => a.level - b.level)) {
    if (definition.kind === 'font-face') page.fontFaces.push(definition.rule);
    else if (definition.kind === 'font-feature-values') page.fontFeatureValues.push(definition.rule);
    else if (definition.kind === 'counter-style') page.counterStyles.set(definition.rule.name, definition.rule);
    else if (definition.kind === 'property') page.properties.set(definition.rule.name, definition.rule);
    else page.keyframes.set(definition.rule.name, { rule: definition.rule, locate });
  }
  return page;
}
