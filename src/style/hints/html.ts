/** What the attributes of HTML elements map to, one by one. https://html.spec.whatwg.org/multipage/rendering.html */
import {
  type AttributeMapping,
  type AttributeMappings,
  byKeyword,
  cssUrl,
  cssValue,
  declare,
  mapsTo,
} from './declarations.js';
import {
  parseDimension,
  parseLegacyColor,
  parseLegacyFontSize,
  parseNonNegativeInteger,
  parseNonZeroDimension,
} from './microsyntax.js';

function parsePixels(text: string): string | null {
  const pixels = parseNonNegativeInteger(text);
  return pixels === null ? null : `${pixels}px`;
}

const TEXT_ALIGN: Readonly<Record<string, string>> = {
  left: 'text-align:left;',
  right: 'text-align:right;',
  center: 'text-align:center;',
  middle: 'text-align:center;',
  justify: 'text-align:justify;',
};

/** These also align the blocks inside. */
const BLOCK_ALIGN: Readonly<Record<string, string>> = {
  ...TEXT_ALIGN,
  left: 'text-align:-webkit-left;',
  right: 'text-align:-webkit-right;',
  center: 'text-align:-webkit-center;',
  middle: 'text-align:-webkit-center;',
};

const ISOLATE = 'unicode-bidi:isolate;';
const DIRECTIONS: Readonly<Record<string, string>> = { ltr: 'direction:ltr;', rtl: 'direction:rtl;' };

export const GLOBAL_MAPPINGS: AttributeMappings = {
  align: byKeyword(TEXT_ALIGN),
  dir: byKeyword({ ltr: DIRECTIONS.ltr + ISOLATE, rtl: DIRECTIONS.rtl + ISOLATE, auto: ISOLATE }),
  hidden: byKeyword({ 'until-found': 'content-visibility:hidden;' }, 'display:none;'),
  contenteditable: byKeyword({ false: '' }, 'overflow-wrap:break-word;'),
};

const PLAIN_TEXT: AttributeMappings = {
  dir: byKeyword({ ltr: DIRECTIONS.ltr + ISOLATE, rtl: DIRECTIONS.rtl + ISOLATE, auto: 'unicode-bidi:plaintext;' }),
};

const SIZE: AttributeMappings = { width: mapsTo(parseDimension, 'width'), height: mapsTo(parseDimension, 'height') };

const SPACE: AttributeMappings = {
  hspace: mapsTo(parseDimension, 'margin-left', 'margin-right'),
  vspace: mapsTo(parseDimension, 'margin-top', 'margin-bottom'),
};

const BACKGROUND: AttributeMappings = {
  bgcolor: mapsTo(parseLegacyColor, 'background-color'),
  background: mapsTo(cssUrl, 'background-image'),
};

const embeddedAlign: AttributeMapping = byKeyword({
  left: 'float:left;vertical-align:top;',
  right: 'float:right;vertical-align:top;',
  top: 'vertical-align:top;',
  texttop: 'vertical-align:text-top;',
  middle: 'vertical-align:-webkit-baseline-middle;',
  center: 'vertical-align:-webkit-baseline-middle;',
  absmiddle: 'vertical-align:middle;',
  abscenter: 'vertical-align:middle;',
  bottom: 'vertical-align:baseline;',
  baseline: 'vertical-align:baseline;',
  absbottom: 'vertical-align:bottom;',
});

const EMBEDDED: AttributeMappings = { ...SIZE, ...SPACE, align: embeddedAlign };

export const IMAGE_MAPPINGS: AttributeMappings = {
  ...EMBEDDED,
  border: (value) => `border-width:${parseNonNegativeInteger(value) ?? 0}px;border-style:solid;`,
  valign: mapsTo(cssValue, 'vertical-align'),
};

const TABLE_PART: AttributeMappings = {
  ...BACKGROUND,
  align: byKeyword({ ...BLOCK_ALIGN, absmiddle: TEXT_ALIGN.center }),
  valign: mapsTo(cssValue, 'vertical-align'),
  height: mapsTo(parseDimension, 'height'),
};

const COLUMN: AttributeMappings = { ...TABLE_PART, width: mapsTo(parseDimension, 'width') };

const CELL: AttributeMappings = {
  ...TABLE_PART,
  width: mapsTo(parseNonZeroDimension, 'width'),
  height: mapsTo(parseNonZeroDimension, 'height'),
};

const NUMBERINGS: ReadonlyMap<string, string> = new Map([
  ['1', 'decimal'],
  ['a', 'lower-alpha'],
  ['A', 'upper-alpha'],
  ['i', 'lower-roman'],
  ['I', 'upper-roman'],
]);

const numbering: AttributeMapping = (value) => declare('list-style-type', NUMBERINGS.get(value));
const bullet: AttributeMapping = (value) =>
  /^(disc|circle|square|none)$/i.test(value) ? declare('list-style-type', value) : '';

export const ELEMENT_MAPPINGS: ReadonlyMap<string, AttributeMappings> = new Map(
  Object.entries<AttributeMappings>({
    body: {
      ...BACKGROUND,
      text: mapsTo(parseLegacyColor, 'color'),
      marginwidth: mapsTo(parsePixels, 'margin-left', 'margin-right'),
      leftmargin: mapsTo(parsePixels, 'margin-left', 'margin-right'),
      marginheight: mapsTo(parsePixels, 'margin-top', 'margin-bottom'),
      topmargin: mapsTo(parsePixels, 'margin-top', 'margin-bottom'),
    },
    div: { align: byKeyword(BLOCK_ALIGN) },
    p: { align: byKeyword(BLOCK_ALIGN) },
    pre: { ...PLAIN_TEXT, wrap: () => 'white-space:pre-wrap;' },
    textarea: { ...PLAIN_TEXT, align: () => '', wrap: byKeyword({ off: 'white-space:pre;overflow-wrap:normal;' }) },
    bdo: { dir: byKeyword(DIRECTIONS) },
    br: { clear: byKeyword({ left: 'clear:left;', right: 'clear:right;', all: 'clear:both;', both: 'clear:both;' }) },
    font: {
      color: mapsTo(parseLegacyColor, 'color'),
      face: mapsTo(cssValue, 'font-family'),
      size: mapsTo(parseLegacyFontSize, 'font-size'),
    },
    hr: {
      align: byKeyword(
        { left: 'margin-left:0;margin-right:auto;', right: 'margin-left:auto;margin-right:0;' },
        'margin-left:auto;margin-right:auto;',
      ),
      width: mapsTo(parseDimension, 'width'),
    },
    ol: { type: numbering },
    ul: { type: bullet },
    li: { type: (value) => numbering(value) || bullet(value) },
    img: IMAGE_MAPPINGS,
    object: IMAGE_MAPPINGS,
    embed: { ...EMBEDDED, hidden: () => 'width:0;height:0;' },
    iframe: {
      ...SIZE,
      align: embeddedAlign,
      frameborder: (value) => (parseNonNegativeInteger(value) ? '' : 'border-width:0;'),
    },
    video: SIZE,
    marquee: { ...SIZE, ...SPACE, bgcolor: BACKGROUND.bgcolor },
    input: { align: () => '' },
    select: { align: () => '' },
    button: { align: () => '' },
    table: {
      ...BACKGROUND,
      width: mapsTo(parseNonZeroDimension, 'width'),
      height: SIZE.height,
      align: byKeyword({ left: 'float:left;', right: 'float:right;', center: 'margin-inline:auto;' }),
      bordercolor: mapsTo(parseLegacyColor, 'border-color'),
      cellspacing: mapsTo(parsePixels, 'border-spacing'),
    },
    caption: { align: byKeyword({ top: 'caption-side:top;', bottom: 'caption-side:bottom;' }) },
    colgroup: COLUMN,
    col: COLUMN,
    thead: TABLE_PART,
    tbody: TABLE_PART,
    tfoot: TABLE_PART,
    tr: TABLE_PART,
    td: CELL,
    th: CELL,
  }),
);
