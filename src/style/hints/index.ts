import { inputType } from '../../css/selectors/form-state.js';
import { type Document, type Element, HTML_NAMESPACE, SVG_NAMESPACE } from '../../dom/nodes.js';
import { type AttributeMappings, declare } from './declarations.js';
import { ELEMENT_MAPPINGS, GLOBAL_MAPPINGS, IMAGE_MAPPINGS } from './html.js';
import { parseDimension, parseInteger, parseLegacyColor, parseNonNegativeInteger } from './microsyntax.js';
import { svgHints } from './svg.js';
import { cellHints, groupHints, tableHints } from './table.js';

/**
 * What an element's attributes say about its style, as CSS declarations that rank below all author rules.
 * https://html.spec.whatwg.org/multipage/rendering.html#presentational-hints
 */
export function presentationalHints(element: Element, document: Document): string | null {
  if (element.namespace === SVG_NAMESPACE) return svgHints(element) || null;
  if (element.namespace !== HTML_NAMESPACE) return null;
  return combinedHints(element, document) + attributeHints(element) || null;
}

function mappingIn(mappings: AttributeMappings | undefined, name: string): AttributeMappings[string] {
  return mappings !== undefined && Object.hasOwn(mappings, name) ? mappings[name] : undefined;
}

function attributeHints(element: Element): string {
  const mappings = inputType(element) === 'image' ? IMAGE_MAPPINGS : ELEMENT_MAPPINGS.get(element.localName);
  let hints = '';
  for (const { name, value, namespace } of element.attributes) {
    if (namespace !== undefined || name === 'class') continue;
    hints += (mappingIn(mappings, name) ?? mappingIn(GLOBAL_MAPPINGS, name))?.(value) ?? '';
  }
  return hints;
}

/** Hints that come from several attributes at once, or from those of another element. */
function combinedHints(element: Element, document: Document): string {
  switch (element.localName) {
    case 'html':
      return element === document.root ? colorSchemeHint(document) : '';
    case 'table':
      return tableHints(element);
    case 'colgroup':
    case 'thead':
    case 'tbody':
    case 'tfoot':
      return groupHints(element);
    case 'td':
    case 'th':
      return cellHints(element, document);
    case 'a':
      return linkHints(element, document);
    case 'hr':
      return ruleHints(element);
    case 'img':
    case 'video':
      return aspectRatioHint(element, pixelDimension);
    case 'input':
      return inputType(element) === 'image' ? aspectRatioHint(element, pixelDimension) : '';
    case 'canvas':
      return aspectRatioHint(element, parseNonNegativeInteger);
    default:
      return '';
  }
}

/** https://html.spec.whatwg.org/multipage/semantics.html#meta-color-scheme */
function colorSchemeHint({ elements }: Document): string {
  for (const element of elements) {
    if (!element.isHtml('meta') || element.attribute('name')?.toLowerCase() !== 'color-scheme') continue;
    const schemes = element.attribute('content')?.trim() ?? '';
    if (/^[\w\s-]+$/.test(schemes)) return declare('color-scheme', schemes);
  }
  return '';
}

function pixelDimension(text: string | null): number | null {
  const dimension = parseDimension(text);
  return dimension?.endsWith('px') ? Number.parseFloat(dimension) : null;
}

/** https://html.spec.whatwg.org/multipage/rendering.html#map-to-the-aspect-ratio-property */
function aspectRatioHint(element: Element, parse: (text: string | null) => number | null): string {
  const width = parse(element.attribute('width'));
  const height = parse(element.attribute('height'));
  return width === null || height === null ? '' : `aspect-ratio:auto ${width}/${height};`;
}

function linkHints(link: Element, document: Document): string {
  const body = document.root.children.find((child) => child.kind === 'element' && child.isHtml('body'));
  const color = body?.kind === 'element' ? body.attribute('link') : null;
  return color === null || link.attribute('href') === null ? '' : declare('color', parseLegacyColor(color));
}

/** https://html.spec.whatwg.org/multipage/rendering.html#the-hr-element-2 */
function ruleHints(rule: Element): string {
  const size = parseInteger(rule.attribute('size'));
  const thickness = size === null ? '' : size <= 1 ? 'border-bottom-width:0;' : `height:${size - 2}px;`;
  const colorText = rule.attribute('color');
  if (colorText === null && rule.attribute('noshade') === null) return thickness;
  const color = colorText === null ? 'gray' : parseLegacyColor(colorText);
  return `${thickness}border-style:solid;${declare('border-color', color)}${declare('background-color', color)}`;
}
