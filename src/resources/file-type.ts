import { asBuffer } from './encoding.js';
import type { ImageFormat } from './image.js';

export type RasterFormat = Exclude<ImageFormat, 'svg'>;

/* eslint-disable no-control-regex -- file signatures are binary */

/** https://mimesniff.spec.whatwg.org/#matching-an-image-type-pattern */
const IMAGE_SIGNATURES: readonly (readonly [RasterFormat, RegExp])[] = [
  ['png', /^\x89PNG\r\n/],
  ['jpeg', /^\xff\xd8\xff/],
  ['gif', /^GIF8[79]a/],
  ['webp', /^RIFF.{4}WEBP/s],
  ['avif', /^.{4}ftyp(?:.{4})*?avi[fs]/s],
  ['bmp', /^BM.{4}\0{4}/s],
  ['ico', /^\0\0[\x01\x02]\0/],
];

const OTHER_SIGNATURES: readonly (readonly [string, RegExp])[] = [
  ['a PDF document', /^%PDF-\d/],
  ['a ZIP archive, such as a .docx or .epub file', /^PK\x03\x04/],
  ['a gzip archive', /^\x1f\x8b\x08/],
  ['a binary Office document, such as a .doc or .msg file', /^\xd0\xcf\x11\xe0/],
  ['an RTF document', /^\{\\rtf1/],
  ['a TIFF image', /^(?:II\*\0|MM\0\*)/],
  ['a HEIF image or a video', /^\0\0..ftyp/s],
  ['a font', /^(?:wOF[F2]\0|wOF[F2]OTTO|OTTO\0|\0\x01\0\0\0)/],
  ['UTF-32 text, which browsers do not read', /^(?:\xff\xfe\0\0|\0\0\xfe\xff)/],
];

function headOf(bytes: Uint8Array): string {
  return asBuffer(bytes).toString('latin1', 0, 48);
}

export function sniffRasterFormat(bytes: Uint8Array): RasterFormat | null {
  const head = headOf(bytes);
  return IMAGE_SIGNATURES.find(([, signature]) => signature.test(head))?.[0] ?? null;
}

/** What a file is, as in "a PDF document", if its first bytes show that it is not plain text. */
export function describeBinaryFile(bytes: Uint8Array): string | null {
  const format = sniffRasterFormat(bytes);
  if (format) return `${/^[ai]/.test(format) ? 'an' : 'a'} ${format === 'webp' ? 'WebP' : format.toUpperCase()} image`;
  const head = headOf(bytes);
  return OTHER_SIGNATURES.find(([, signature]) => signature.test(head))?.[0] ?? null;
}
