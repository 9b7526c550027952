import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { isFolder } from '../api/access.js';
import { withoutUndefined } from '../api/options.js';
import type { Configuration } from '../api/types.js';
import { listOf } from '../api/validation.js';
import { PlatenError } from '../base/error.js';
import { displayPath } from '../resources/files.js';
import { pathOf } from '../resources/urls.js';
import { baselinePath, possiblePages, variantSuffix, type Variant } from './baseline-names.js';
import { loadConfig, type TestOptions } from './config.js';
import { findFiles, findPages, inShard, type Shard } from './find-pages.js';
import { defaultRoot, type PageOptions } from './page-options.js';
import { readPageRole, type PageRole } from './references.js';
import type { CompareOptions } from './types.js';
import { BASELINE_FOLDER, RESULTS_FOLDER, type Evidence } from './verdict.js';

/** One page in one variant. Plain data, so that a worker can run it. */
export interface TestCase extends Omit<PageRole, 'isReport'> {
  /** Such as `pages/home.html@375-dark`. */
  readonly name: string;
  readonly page: string;
  /** Null for a reftest. */
  readonly baseline: string | null;
  readonly options: PageOptions;
  readonly configuration: Configuration;
  readonly mask: readonly string[];
  readonly tolerance: CompareOptions;
  readonly evidence: Evidence;
}

/** What to test. */
export interface TestRequest {
  readonly workingFolder: string;
  /** Files, folders and globs. With none, the config's `include`, or else the working folder. */
  readonly patterns: readonly string[];
  readonly configFile?: string;
  /** They win over the config file. */
  readonly options?: TestOptions;
  readonly configuration?: Configuration;
  readonly outDir?: string;
  readonly shard?: Shard;
}

export interface TestPlan {
  readonly cases: readonly TestCase[];
  /** The number of cases in all shards. */
  readonly total: number;
  /** Baselines that no test uses, or null if the run sees too little to tell. */
  readonly obsolete: readonly string[] | null;
}

/** So that a baseline travels between machines. */
export const PORTABLE: Configuration = { textRenderer: 'portable', systemFonts: false };

/** The viewport of web-platform-tests. */
const REFTEST_VIEWPORT = { width: 800, height: 600 };

export async function planTests(request: TestRequest): Promise<TestPlan> {
  const { workingFolder, patterns, shard } = request;
  const { config, folder } = loadConfig(request.configFile, workingFolder);
  const { include = '.', exclude, overrides = [], outDir, textRenderer, systemFonts, ...shared } = config;
  const configuration = { ...PORTABLE, ...withoutUndefined({ textRenderer, systemFonts }), ...request.configuration };
  const resultsFolder = request.outDir ?? outDir ?? join(workingFolder, RESULTS_FOLDER);

  const excluded = new Set(await findFiles(listOf(exclude), folder));
  const found = patterns.length > 0 ? await findAll(patterns, workingFolder) : await findAll(listOf(include), folder);
  const missing = found.find((page) => !existsSync(page));
  if (missing)
    throw new PlatenError('no-tests', `No tests were found in ${displayPath(missing)}: no such file or folder.`);
  const layers = await Promise.all(
    overrides.map(async ({ files, ...options }) => ({
      pages: new Set(await findFiles(listOf(files), folder)),
      options,
    })),
  );
  const optionsFor = (page: string): TestOptions & { root: string } => {
    const matching = layers.filter(({ pages }) => pages.has(page)).map(({ options }) => options);
    return Object.assign({ root: defaultRoot(page, workingFolder) }, shared, ...matching, request.options);
  };

  const pages = found.filter((page) => !excluded.has(page));
  const roles = await readRoles(pages, (page) => optionsFor(page).root);
  const cases = [...roles].flatMap(([page, { references, problem }]) =>
    variantsOf(optionsFor(page), references.length > 0).map(({ variant, ...settings }): TestCase => {
      const name = relative(workingFolder, page).replaceAll(sep, '/') + variantSuffix(variant);
      const baseline = references.length > 0 ? null : baselinePath(page, variant);
      const evidence = { folder: resultsFolder, name };
      return { name, page, baseline, references, problem, configuration, evidence, ...settings };
    }),
  );
  checkDistinct(cases);

  const scope = patterns.length > 0 ? patterns.map((pattern) => resolve(workingFolder, pattern)) : [folder];
  const { viewports, colorSchemes } = request.options ?? {};
  const judged = new Set(viewports || colorSchemes ? [] : pages);
  const obsolete = shard || !scope.every(isFolder) ? null : await findObsolete(scope, cases, judged);
  return { cases: inShard(cases, shard), total: cases.length, obsolete };
}

async function findAll(patterns: readonly string[], folder: string): Promise<string[]> {
  const lists = await Promise.all(patterns.map((pattern) => findPages(pattern, folder)));
  return [...new Set(lists.flat())].sort();
}

/** The roles of the pages that are tests. Neighbours are read too, since a reference is none even in a filtered run. */
async function readRoles(pages: readonly string[], rootOf: (page: string) => string): Promise<Map<string, PageRole>> {
  const neighbours = [...new Set(pages.map(dirname))]
    .filter(isFolder)
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
    .filter((path) => /\.(?:x?html?|xht)$/i.test(path));
  const roles = new Map<string, PageRole>();
  for (const page of new Set([...pages, ...neighbours])) roles.set(page, await readPageRole(page, rootOf(page)));
  const urls = [...roles.values()].flatMap(({ references }) => references.map(({ url }) => url));
  const referenced = new Set(urls.filter((url) => url.startsWith('file:///')).map((url) => pathOf(new URL(url))));
  const wanted = new Set(pages);
  const isTest = (page: string, { isReport, references }: PageRole): boolean =>
    wanted.has(page) && !isReport && (references.length > 0 || !referenced.has(page));
  return new Map([...roles].filter(([page, role]) => isTest(page, role)));
}

function variantsOf(
  testOptions: TestOptions,
  isReftest: boolean,
): (Pick<TestCase, 'options' | 'mask' | 'tolerance'> & { variant: Variant })[] {
  const { viewports, colorSchemes, mask, threshold, maxDiffPixels, maxDiffPixelRatio, ...options } = testOptions;
  const tolerance = withoutUndefined({ threshold, maxDiffPixels, maxDiffPixelRatio });
  const sizes = viewports === undefined ? [null] : [...new Set(listOf(viewports).map(String))];
  return sizes.flatMap((viewport) =>
    [...new Set(listOf(colorSchemes ?? options.colorScheme ?? 'light'))].map((colorScheme) => {
      const [width, height] = viewport?.split('x').map(Number) ?? [options.width, options.height];
      const size = isReftest ? { ...REFTEST_VIEWPORT, ...withoutUndefined({ width, height }) } : { width, height };
      const variant = { viewport, colorScheme };
      return { variant, options: { ...options, ...size, colorScheme }, mask: listOf(mask), tolerance };
    }),
  );
}

/** Names that differ only in case are one file on macOS and Windows. */
function checkDistinct(cases: readonly TestCase[]): void {
  const owners = new Map<string, string>();
  for (const { baseline, name } of cases) {
    if (baseline === null) continue;
    const owner = owners.get(baseline.toLowerCase());
    if (owner) {
      const message = `${owner} and ${name} would share the baseline ${displayPath(baseline)}. Rename one of them.`;
      throw new PlatenError('invalid-test', message);
    }
    owners.set(baseline.toLowerCase(), name);
  }
}

/** A baseline is obsolete if its page is gone, or if the run knows every baseline that its page uses (`judged`). */
async function findObsolete(
  folders: readonly string[],
  cases: readonly TestCase[],
  judged: ReadonlySet<string>,
): Promise<string[]> {
  // A file system may give a name back in another case or Unicode form than it was asked for.
  const keyOf = (path: string): string => path.normalize().toLowerCase();
  const used = new Set(cases.map(({ baseline }) => keyOf(baseline ?? '')));
  const baselines = await Promise.all(folders.map((folder) => findFiles([`**/${BASELINE_FOLDER}/*.png`], folder)));
  const mayUse = (page: string): boolean => !judged.has(page) && existsSync(page) && !isFolder(page);
  return [...new Set(baselines.flat())].filter((path) => !used.has(keyOf(path)) && !possiblePages(path).some(mayUse));
}
