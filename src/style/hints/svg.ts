/** https://svgwg.org/svg2-draft/styling.html#PresentationAttributes */
import { type Element, SVG_NAMESPACE, XML_NAMESPACE } from '../../dom/nodes.js';
import { cssValue, declare } from './declarations.js';

/** Presentation attributes in which a bare number is a length, though the property wants a unit. */
const LENGTHS: ReadonlySet<string> = new Set(['font-size', 'letter-spacing', 'word-spacing', 'transform-origin']);

const PROPERTIES: ReadonlySet<string> = new Set([
  ...LENGTHS,
  ...`clip-path clip-rule color direction display dominant-baseline fill fill-opacity fill-rule filter flood-color
  flood-opacity font-family font-stretch font-style font-variant font-weight image-rendering marker-end marker-mid marker-start mask mask-type opacity
  overflow paint-order shape-rendering stop-color stop-opacity stroke stroke-dasharray stroke-dashoffset stroke-linecap
  stroke-linejoin stroke-miterlimit stroke-opacity stroke-width text-anchor text-decoration text-rendering unicode-bidi
  vector-effect visibility`.split(/\s+/),
]);

function withUnits(value: string): string {
  return value.replace(/(?<=^|\s)[-+]?[\d.]+(?:e[-+]?\d+)?(?=\s|$)/gi, '$&px');
}

/** SVG's transform list as CSS's, for the outermost `<svg>`, which is transformed as a box. */
function cssTransform(list: string): string {
  return list.replace(/\s*(\w+)\s*\(([^()]*)\)[\s,]*/gy, (_match, name: string, numbers: string) => {
    const unit = name === 'translate' ? 'px' : name === 'rotate' || name.startsWith('skew') ? 'deg' : '';
    const values = numbers.trim().split(/[\s,]+/);
    return `${name}(${values.map((value) => value + unit).join(',')}) `;
  });
}

export function svgHints(element: Element): string {
  const isOutermost = element.localName === 'svg' && element.parent?.namespace !== SVG_NAMESPACE;
  let hints = '';
  for (const { name, value, namespace } of element.attributes) {
    if (namespace !== undefined) {
      if (namespace === XML_NAMESPACE && name === 'space' && value === 'preserve') hints += 'white-space:pre;';
    } else if (LENGTHS.has(name) || (isOutermost && (name === 'width' || name === 'height'))) {
      hints += declare(name, cssValue(withUnits(value)));
    } else if (PROPERTIES.has(name)) {
      hints += declare(name, cssValue(value));
    } else if (name === 'alignment-baseline') {
      // Within one run of text, the two properties come to the same.
      hints += declare('dominant-baseline', cssValue(value));
    } else if (isOutermost && name === 'transform') {
      hints += declare(name, cssValue(cssTransform(value)));
    }
  }
  return hints;
}
