import { pathToFileURL } from 'node:url';
import { loadDocument } from '../api/load-document.js';
import { resolveOptions } from '../api/options.js';
import { PlatenError } from '../base/error.js';
import { createJob } from '../base/job.js';
import type { Document } from '../dom/nodes.js';
import { Loader, NO_ACCESS } from '../resources/loader.js';
import type { Tolerance } from './difference.js';

/** https://web-platform-tests.org/writing-tests/reftests.html */
export interface Reference {
  readonly relation: 'match' | 'mismatch';
  /** Of a page, or of a PNG. */
  readonly url: string;
  /** From `<meta name="fuzzy">`. */
  readonly tolerance: Tolerance | null;
}

/** What the markup of a page says about testing it. */
export interface PageRole {
  readonly references: readonly Reference[];
  /** It is a report that `platen test` wrote. */
  readonly isReport: boolean;
  /** Why it could not be read. */
  readonly problem: string | null;
}

export const REPORT_GENERATOR: string = 'Platen test report';

const FUZZY = /^(?:(.*):)?\s*((?:\w+=)?[\d\s-]+);\s*((?:\w+=)?[\d\s-]+)$/;

export async function readPageRole(path: string, root: string): Promise<PageRole> {
  const job = createJob({ ...resolveOptions().limits, inputBytes: Infinity });
  const loader = new Loader({ ...NO_ACCESS, root }, job);
  try {
    const url = pathToFileURL(path);
    // OPTIMIZATION: most pages need not be parsed twice. Dropping zero bytes finds the words in UTF-16 too.
    const text = Buffer.from((await loader.loadNamed(url)).bytes)
      .toString('latin1')
      .replaceAll('\0', '');
    const isReport = text.slice(0, 200).includes(`content="${REPORT_GENERATOR}"`);
    if (isReport || !/rel\s*=[^>]{0,40}match/i.test(text)) return { references: [], isReport, problem: null };
    const document = await loadDocument(url, resolveOptions(), loader, job);
    return { references: referencesOf(document, loader), isReport, problem: null };
  } catch (error) {
    if (error instanceof PlatenError) return { references: [], isReport: false, problem: error.message };
    throw error;
  }
}

function referencesOf(document: Document, loader: Loader): Reference[] {
  const resolve = (href: string): string => loader.resolve(href, document.baseUrl) ?? href;
  const allowances = new Map<string | null, Tolerance>();
  for (const meta of document.elements.filter((it) => it.isHtml('meta') && it.attribute('name') === 'fuzzy')) {
    const { href, tolerance } = parseFuzzy(meta.attribute('content') ?? '');
    allowances.set(href === null ? null : resolve(href), tolerance);
  }
  return document.elements.flatMap((link) => {
    const relations = link.isHtml('link') ? link.attribute('rel')?.toLowerCase().split(/\s+/) : undefined;
    const relation = relations?.find((word) => word === 'match' || word === 'mismatch');
    if (!relation) return [];
    const href = link.attribute('href')?.trim();
    if (!href) throw new PlatenError('invalid-test', `<link rel="${relation}"> has no href.`);
    const url = resolve(href);
    return [{ relation, url, tolerance: allowances.get(url) ?? allowances.get(null) ?? null }];
  });
}

/** Only the upper end of each range counts: a picture that is closer than expected is no failure. */
function parseFuzzy(content: string): { href: string | null; tolerance: Tolerance } {
  const [, href = null, ...ranges] = FUZZY.exec(content.trim()) ?? [];
  if (ranges[0]?.startsWith('totalPixels') || ranges[1]?.startsWith('maxDifference')) ranges.reverse();
  const [maxLevels, maxDiffPixels] = ranges.map((range) => Number(/(\d+)\s*$/.exec(range)?.[1]));
  if (!(maxLevels >= 0 && maxDiffPixels >= 0)) {
    const example = 'maxDifference=0-2;totalPixels=0-300';
    throw new PlatenError('invalid-test', `<meta name="fuzzy"> must be like "${example}", not "${content}".`);
  }
  return { href, tolerance: { threshold: 0, maxLevels, maxDiffPixels } };
}
