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

/** Parsed CSS is kept by its text, so that a process parses a framework once. Weights are in characters. */

const SHEET_OVERHEAD: number = 1_000;
const BLOCK_OVERHEAD: number = 100;
const sheets: BoundedCache<string, StyleSheet> = new BoundedCache(2_500_000);
const blocks: BoundedCache<string, DeclarationBlock> = new BoundedCache(400_000);
const userAgentSheets: Map<string, StyleSheet> = new Map();

export function cachedStyleSheet(text: string, options: SheetOptions, deadline: Deadline): StyleSheet {
  const key = `${options.mode} ${options.extensions} ${options.maxDepth} ${options.baseUrl}\n${text}`;
  return (
    sheets.get(key) ??
    sheets.set(key, parseStyleSheet(ownCopy(key, text), options, deadline), key.length + SHEET_OVERHEAD)
  );
}

export function cachedDeclarations(text: string, context: ParseContext, maxDepth: number): DeclarationBlock {
  const key = `${context.mode} ${maxDepth} ${context.baseUrl}\n${text}`;
  return (
    blocks.get(key) ??
    blocks.set(key, parseStyleAttribute(ownCopy(key, text), context, maxDepth), key.length + BLOCK_OVERHEAD)
  );
}

/** `text` may be a slice that keeps a whole page alive; the same characters at the end of the key do not. */
function ownCopy(key: string, text: string): string {
  return key.slice(key.length - text.length);
}

export function userAgentSheet(name: 'user-agent.css' | 'quirks.css'): StyleSheet {
  const options: SheetOptions = { baseUrl: 'about:blank', mode: 'user-agent', extensions: false, maxDepth: Infinity };
  return getOrInsert(userAgentSheets, name, () =>
    parseStyleSheet(readFileSync(packageFile('data', name), 'utf8'), options, new Deadline()),
  );
}
