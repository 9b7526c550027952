import { readFileSync } from 'node:fs';
import { BoundedCache } from '../../base/bounded-cache.js';
import { Deadline } from '../../base/deadline.js';
import { getOrInsert } from '../../base/get-or-insert.js';
import { packageFile } from '../../base/package-root.js';
import { parseStyleAttribute, type DeclarationBlock } from '../../css/rules/declaration-block.js';
import { parseStyleSheet } from '../../css/rules/parse-sheet.js';
import type { SheetOptions } from '../../css/rules/sheet-builder.js';
import type { StyleSheet } from '../../css/rules/style-sheet.js';
import type { ParseContext } from '../../css/values/stream.js';
import type { Document } from '../../dom/nodes.js';
import { decodeStyleSheet } from '../../resources/encoding.js';
import type { Resource } from '../../resources/resource.js';

/** Parsed CSS is kept by its content, so that a process parses a framework once. Weights are in characters. */

/** A parsed sheet, with the encoding that its imports fall back to. */
export interface DecodedSheet {
  readonly sheet: StyleSheet;
  readonly encoding: string;
}

const SHEET_OVERHEAD: number = 1_000;
const BLOCK_OVERHEAD: number = 100;
/** Small sheets often differ from page to page, so they get little room of their own and never push a framework out. */
const LARGE_SHEET: number = 32_000;
const SAMPLES: number = 64;
const smallEmbedded: BoundedCache<string, StyleSheet> = new BoundedCache(300_000);
const largeEmbedded: BoundedCache<string, StyleSheet> = new BoundedCache(2_000_000);
const linked: BoundedCache<string, DecodedSheet & { readonly bytes: Buffer }> = new BoundedCache(2_000_000);
const blocks: BoundedCache<string, DeclarationBlock> = new BoundedCache(200_000);
const userAgentSheets: Map<string, StyleSheet> = new Map();

export function cachedEmbeddedSheet(text: string, given: SheetOptions, deadline: Deadline): StyleSheet {
  const options = { ...given, baseUrl: sharedBase(given.baseUrl) };
  const isLarge = text.length >= LARGE_SHEET;
  const embedded = isLarge ? largeEmbedded : smallEmbedded;
  // OPTIMIZATION: a key that held all of a large sheet would be copied on every render.
  const key = `${keyOf(options)}\n${isLarge ? samplesOf(text) : text}`;
  const known = embedded.get(key);
  if (known?.text === text) return known;
  const sheet = parseStyleSheet(ownCopy(isLarge ? ` ${text}` : key, text), options, deadline);
  return embedded.set(key, sheet, Math.max(key.length, text.length) + SHEET_OVERHEAD);
}

function samplesOf(text: string): string {
  const step = text.length / SAMPLES;
  return text.length + Array.from({ length: SAMPLES }, (_, index) => text[Math.floor(index * step)]).join('');
}

/** OPTIMIZATION: comparing a large sheet's bytes takes a fraction of the time that decoding them does. */
export function cachedLinkedSheet(
  resource: Resource,
  fallbackEncoding: string,
  options: SheetOptions,
  deadline: Deadline,
): DecodedSheet {
  const key = `${keyOf(options)} ${resource.url} ${resource.charset} ${fallbackEncoding}`;
  const known = linked.get(key);
  if (known?.bytes.equals(resource.bytes)) return known;
  const { text, encoding } = decodeStyleSheet(resource, fallbackEncoding);
  const sheet = parseStyleSheet(text, options, deadline);
  return linked.set(
    key,
    { sheet, encoding, bytes: Buffer.from(resource.bytes) },
    key.length + text.length + SHEET_OVERHEAD,
  );
}

export function cachedDeclarations(text: string, context: ParseContext, maxDepth: number): DeclarationBlock {
  const baseUrl = sharedBase(context.baseUrl);
  const key = `${context.mode} ${maxDepth} ${context.rootUrl} ${baseUrl}\n${text}`;
  return (
    blocks.get(key) ??
    blocks.set(
      key,
      parseStyleAttribute(ownCopy(key, text), { ...context, baseUrl }, maxDepth),
      key.length + BLOCK_OVERHEAD,
    )
  );
}

function keyOf({ mode, extensions, maxDepth, rootUrl, baseUrl }: SheetOptions): string {
  return `${mode} ${extensions} ${maxDepth} ${rootUrl} ${baseUrl}`;
}

/** OPTIMIZATION: the files of one folder can share what was parsed, since a path leads to the same place from each. */
function sharedBase(baseUrl: string): string {
  return baseUrl.startsWith('file:/') ? baseUrl.slice(0, baseUrl.split(/[?#]/, 1)[0].lastIndexOf('/') + 1) : baseUrl;
}

/** `text` may be a slice that keeps a whole page alive; the same characters at the end of the key do not. */
function ownCopy(key: string, text: string): string {
  return key.slice(key.length - text.length);
}

export const USER_AGENT_OPTIONS: SheetOptions = {
  baseUrl: 'about:blank',
  mode: 'user-agent',
  extensions: false,
  maxDepth: Infinity,
};

/** The elements that controls.css styles. OPTIMIZATION: it is half of all default rules, and most pages need none of it. */
export const CONTROL_NAMES: ReadonlySet<string> = new Set(
  'button fieldset input legend meter optgroup option progress select textarea'.split(' '),
);

/** The files in `data/` that apply to a document, in order. */
export function userAgentSheetNames({ elements, mode }: Document): string[] {
  const hasControls = elements.some(({ localName }) => CONTROL_NAMES.has(localName));
  return ['user-agent.css', ...(hasControls ? ['controls.css'] : []), ...(mode === 'quirks' ? ['quirks.css'] : [])];
}

export function userAgentSheet(name: string): StyleSheet {
  return getOrInsert(userAgentSheets, name, () =>
    parseStyleSheet(
      readFileSync(packageFile('data', name), 'utf8'),
      { ...USER_AGENT_OPTIONS, isKnownValid: true },
      new Deadline(),
    ),
  );
}
