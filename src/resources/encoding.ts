import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type * as Encodings from '@exodus/bytes/encoding.js';
import type { Resource } from './resource.js';

/** Text, with the name of the encoding that it was read in. */
export interface DecodedText {
  readonly text: string;
  readonly encoding: string;
}

type EncodedText = Pick<Resource, 'bytes' | 'charset'>;

const UTF_8 = 'utf-8';
const LEGACY_DEFAULT = 'windows-1252';
/** Chromium: looks for `<meta charset>` through the whole head, and not only in the first 1024 bytes. */
const PRESCAN_BYTES = 16_384;

export function decodeHtml(resource: EncodedText): DecodedText {
  return decode(resource, metaCharset, LEGACY_DEFAULT);
}

export function decodePlainText(resource: EncodedText): DecodedText {
  return decode(resource, () => null, LEGACY_DEFAULT);
}

export function decodeXml(resource: EncodedText): DecodedText {
  const declared = (head: string): string | null =>
    /^<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(head)?.[1] ?? metaCharset(head);
  return decode(resource, declared, LEGACY_DEFAULT);
}

/** https://drafts.csswg.org/css-syntax-3/#input-byte-stream, except that valid UTF-8 wins over the fallback. */
export function decodeStyleSheet(resource: EncodedText, fallbackEncoding: string): DecodedText {
  const declared = (head: string): string | null => /^@charset\s*["']([^"']*)/i.exec(head)?.[1] ?? null;
  const fallback = fallbackEncoding.startsWith('utf-') ? LEGACY_DEFAULT : fallbackEncoding;
  return decode(resource, declared, fallback, fallbackEncoding.startsWith('utf-16'));
}

function decode(
  { bytes, charset }: EncodedText,
  declaredIn: (head: string) => string | null,
  fallback: string,
  mayBeUtf16: boolean = true,
): DecodedText {
  const buffer = asBuffer(bytes);
  const encoding =
    bomEncoding(bytes) ??
    encodingFor(charset) ??
    (mayBeUtf16 ? unmarkedUtf16(bytes) : null) ??
    asciiCompatible(encodingFor(declaredIn(buffer.toString('latin1', 0, PRESCAN_BYTES)))) ??
    (isUtf8(bytes) ? UTF_8 : fallback);
  // OPTIMIZATION: nearly every file is UTF-8, which needs no tables to be loaded.
  if (encoding === UTF_8) return { text: withoutBom(buffer.toString()), encoding };
  return { text: encodings().legacyHookDecode(bytes, encoding), encoding };
}

function bomEncoding([a, b, c]: Uint8Array): string | null {
  if (a === 0xef && b === 0xbb && c === 0xbf) return UTF_8;
  if (a === 0xff && b === 0xfe) return 'utf-16le';
  return a === 0xfe && b === 0xff ? 'utf-16be' : null;
}

/** UTF-16 without a byte order mark shows in the zero bytes of two leading ASCII characters. */
function unmarkedUtf16([a, b, c, d]: Uint8Array): string | null {
  if (a && b === 0 && c && d === 0) return 'utf-16le';
  return a === 0 && b && c === 0 && d ? 'utf-16be' : null;
}

/** https://encoding.spec.whatwg.org/#concept-encoding-get */
export function encodingFor(label: string | null): string | null {
  if (label === null) return null;
  return /^utf-?8$/i.test(label) ? UTF_8 : encodings().normalizeEncoding(label);
}

/** A declaration that could be read as ASCII is wrong if it says UTF-16. */
function asciiCompatible(encoding: string | null): string | null {
  if (encoding === 'x-user-defined') return LEGACY_DEFAULT;
  return encoding?.startsWith('utf-16') ? UTF_8 : encoding;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#prescan-a-byte-stream-to-determine-its-encoding */
function metaCharset(head: string): string | null {
  for (const [tag] of head.matchAll(/<!--.*?(?:-->|$)|<(script|style|title)\b.*?(?:<\/\1|$)|<meta[\s/][^>]*/gis)) {
    if (!/^<meta/i.test(tag)) continue;
    if (/\bcontent\s*=/i.test(tag) && !/http-equiv\s*=\s*["']?content-type/i.test(tag)) continue;
    const label = /charset\s*=\s*["']?\s*([^\s"';/]+)/i.exec(tag)?.[1];
    if (label && encodingFor(label)) return label;
  }
  return null;
}

function encodings(): typeof Encodings {
  return createRequire(import.meta.url)('@exodus/bytes/encoding.js');
}

export function withoutBom(text: string): string {
  return text.startsWith('\uFEFF') ? text.slice(1) : text;
}

/** The same memory, with the methods of a `Buffer`. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
