/** What a font says about itself in its `name`, `OS/2`, `head` and `fvar` tables. */
import type { NumberRange } from '../../css/descriptors/font-face.js';
import { type Tables, tagAt, uint16 } from './sfnt.js';

/** The slope, in degrees, that stands for italic in font matching. */
export const ITALIC_SLOPE: number = 14;

export const DESCRIPTION_TABLES: readonly string[] = ['name', 'OS/2', 'head', 'fvar'];

const WIDTH_CLASSES = [100, 50, 62.5, 75, 87.5, 100, 112.5, 125, 150, 200];
const FAMILY_NAME_IDS = [1, 16];
const FULL_NAME_IDS = [4, 6];

/** The weights, widths and slopes that a face can show. */
export interface FaceTraits {
  readonly weight: NumberRange;
  readonly stretch: NumberRange;
  readonly slope: NumberRange;
}

export interface VariationAxis extends NumberRange {
  readonly initial: number;
}

/** Names are in lower case. */
export interface FaceNames {
  readonly families: readonly string[];
  /** The full and PostScript names, which `local()` refers to. */
  readonly fullNames: readonly string[];
}

export function exactly(value: number): NumberRange {
  return { min: value, max: value };
}

/** https://learn.microsoft.com/typography/opentype/spec/name */
function readNames(table: Buffer | undefined, ids: readonly number[]): string[] {
  const names = new Set<string>();
  for (let index = 0; table && index < uint16(table, 2); index++) {
    const record = 6 + index * 12;
    if (!ids.includes(uint16(table, record + 6))) continue;
    const start = uint16(table, 4) + uint16(table, record + 10);
    const bytes = table.subarray(start, start + Math.min(uint16(table, record + 8), 512));
    const isMacRoman = uint16(table, record) === 1;
    if (isMacRoman) names.add(bytes.toString('latin1'));
    else if (bytes.length % 2 === 0) names.add(Buffer.from(bytes).swap16().toString('utf16le'));
  }
  return [...names].map((name) => name.toLowerCase());
}

export function namesOf(tables: Tables): FaceNames {
  const table = tables.get('name');
  return { families: readNames(table, FAMILY_NAME_IDS), fullNames: readNames(table, FULL_NAME_IDS) };
}

/** https://learn.microsoft.com/typography/opentype/spec/fvar */
export function axesOf(tables: Tables): ReadonlyMap<string, VariationAxis> {
  const axes = new Map<string, VariationAxis>();
  const table = tables.get('fvar');
  for (let index = 0; table && index < Math.min(uint16(table, 8), 64); index++) {
    const record = uint16(table, 4) + index * uint16(table, 10);
    if (record + 16 > table.length) break;
    const [min, initial, max] = [4, 8, 12].map((field) => table.readInt32BE(record + field) / 65536);
    axes.set(tagAt(table, record), { min, initial, max });
  }
  return axes;
}

export function traitsOf(tables: Tables): FaceTraits {
  const os2 = tables.get('OS/2');
  const macStyle = uint16(tables.get('head'), 44);
  const isItalic = os2 ? (uint16(os2, 62) & 0x201) !== 0 : (macStyle & 2) !== 0;
  const axes = axesOf(tables);
  const slant = axes.get('slnt');
  return {
    weight: axes.get('wght') ?? exactly(uint16(os2, 4) || (macStyle & 1 ? 700 : 400)),
    stretch: axes.get('wdth') ?? exactly(WIDTH_CLASSES[uint16(os2, 6)] ?? 100),
    slope: slant ? { min: -slant.max, max: -slant.min } : exactly(isItalic ? ITALIC_SLOPE : 0),
  };
}
