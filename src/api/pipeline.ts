import { setMaxListeners } from 'node:events';
import { createJob, type Job } from '../base/job.js';
import { endStage } from '../base/stages.js';
import type { Box, BoxTree } from '../boxes/box.js';
import { buildBoxTree } from '../boxes/build.js';
import { selectImageSources, type ImageSources } from '../boxes/image-sources.js';
import { isBuiltFromFonts, textRunsOf } from '../boxes/text-runs.js';
import type { Document } from '../dom/nodes.js';
import type { BoxFragment } from '../layout/fragment.js';
import { containerSizesOf, layoutPage } from '../layout/page.js';
import { loadImages } from '../resources/load-image.js';
import { Loader } from '../resources/loader.js';
import { Semaphore } from '../resources/semaphore.js';
import { isHttp } from '../resources/urls.js';
import { resolveStyles } from '../style/resolve.js';
import { loadStyleSheets, locateFont, type PageSheets } from '../style/sheets.js';
import type { ContainerSizes, StyledDocument } from '../style/styled-document.js';
import { createFontCollection } from '../text/font-collection.js';
import { accessPolicyFor } from './access.js';
import { configuredSystemFonts } from './configure.js';
import { checkStrict } from './diagnostics.js';
import { asPlatenError } from './errors.js';
import { curbHeapGrowth } from './heap-growth.js';
import { checkSource, loadDocument, loadExtraSheet } from './load-document.js';
import { resolveOptions, type Settings } from './options.js';
import { loadDrawings } from './svg-drawings.js';
import type { RenderOptions, Source } from './types.js';
import { isUrl, listOf } from './validation.js';
import { RenderDeadline } from './render-deadline.js';

/** A page after layout, with the result of each stage. */
export interface LaidOutPage {
  readonly settings: Settings;
  readonly job: Job;
  readonly document: Document;
  readonly styled: StyledDocument;
  readonly tree: BoxTree;
  /** The viewport's fragment. */
  readonly fragment: BoxFragment;
}

/** A page to lay out. */
export interface PageRequest {
  readonly source: Source;
  readonly options?: RenderOptions;
  /** Receives the path of every file that the page asks for, even if the render fails. */
  readonly files?: Set<string>;
}

/** One render while it runs. */
interface Run {
  readonly settings: Settings;
  readonly job: Job;
  readonly deadline: RenderDeadline;
  readonly loader: Loader;
}

/** Nested query containers settle one level a pass. */
const MAX_PASSES = 8;

/** Renders take turns, which bounds the memory of a burst. Those that may wait for a server do not hold up the rest. */
const localRenders = new Semaphore(4);
const networkRenders = new Semaphore(32);

/** Lays a page out and hands it to `use`, all within the render's turn and timeout. Rejects only with a `PlatenError`. */
export async function withPage<Result>(
  { source, options, files }: PageRequest,
  use: (page: LaidOutPage) => Result | Promise<Result>,
): Promise<Result> {
  try {
    checkSource(source);
    const settings = resolveOptions(options);
    // Any number of renders may listen to one signal; Node would warn from the eleventh on.
    if (settings.signal) setMaxListeners(0, settings.signal);
    const mayWait = settings.allowNet !== false || (isUrl(source) && isHttp(source));
    return await (mayWait ? networkRenders : localRenders).run(async () => {
      const run = startRun(source, settings, files);
      try {
        const result = await use(await layOut(source, run));
        run.deadline.check();
        if (settings.strict) checkStrict(run.job.diagnostics.list());
        return result;
      } finally {
        run.loader.close();
        curbHeapGrowth();
      }
    }, settings.signal);
  } catch (error) {
    throw asPlatenError(error);
  }
}

function startRun(source: Source, settings: Settings, files?: Set<string>): Run {
  const deadline = new RenderDeadline(settings.timeout, settings.signal);
  deadline.check();
  const job = createJob(settings.limits, deadline);
  return { settings, job, deadline, loader: new Loader(accessPolicyFor(source, settings), job, files) };
}

async function layOut(source: Source, run: Run): Promise<LaidOutPage> {
  const document = await loadDocument(source, run.settings, run.loader, run.job);
  endStage('parse');
  return layOutDocument(document, run);
}

/** The page's extra style sheets do not apply inside an image. */
async function rootBoxOfImage(document: Document, run: Run): Promise<Box | null> {
  return (await layOutDocument(document, { ...run, settings: { ...run.settings, css: [] } })).tree.root;
}

async function layOutDocument(document: Document, run: Run): Promise<LaidOutPage> {
  const { settings, job, deadline, loader } = run;
  const { width, height, scale, colorScheme, cssExtensions } = settings;
  const media = { width, height, scale, colorScheme, media: settings.media };
  const extraCss = await Promise.all(listOf(settings.css).map((sheet) => loadExtraSheet(sheet, document, loader)));
  const sheets = await loadStyleSheets(document, { loader, job, media, extraCss, cssExtensions });
  endStage('sheets');
  const fonts = await createFontCollection({
    fonts: listOf(settings.fonts),
    fontFaces: sheets.fontFaces,
    fontFeatureValues: sheets.fontFeatureValues,
    systemFonts: configuredSystemFonts(),
    loader,
    job,
    scale,
  });
  endStage('load');

  // Styles depend on fonts and on container sizes, which depend on styles in turn.
  let containerSizes: ContainerSizes = new Map();
  for (let pass = 1; ; pass++) {
    const mayRepeat = pass < MAX_PASSES;
    const styleContext = { job, media, fontUnits: fonts.unitsOf, containerSizes };
    const styled = await deadline.run(() => resolveStyles(document, sheets, styleContext));
    endStage('style');
    const imageSources = selectImageSources(styled, media, loader);
    loader.locate = resourceLocator(sheets, styled, imageSources);
    const imageUrls = [...styled.imageUrls, ...[...imageSources.values()].map(({ url }) => url)];
    const images = await loadImages(imageUrls, loader, job);
    const drawings = await loadDrawings(images, run, (image) => rootBoxOfImage(image, run));
    endStage('load');
    const page = { job, viewport: { width, height }, mode: document.mode, fonts, images, drawings };
    const tree = await deadline.run(() => buildBoxTree(styled, sheets, page, imageSources));
    endStage('boxes');
    const hasNewFonts = await fonts.loadFor(textRunsOf(tree));
    endStage('load');
    if (hasNewFonts && (styled.usesFontMetrics || isBuiltFromFonts(tree)) && mayRepeat) continue;
    const fragment = await deadline.run(() => layoutPage(tree));
    endStage('layout');
    const sizes =
      styled.queriedContainers.size > 0 ? containerSizesOf(fragment, styled.queriedContainers) : containerSizes;
    if (!mayRepeat || areKnown(sizes, containerSizes)) return { settings, job, document, styled, tree, fragment };
    containerSizes = sizes;
  }
}

/** Tells where a page first names an image or a font. */
function resourceLocator(sheets: PageSheets, styled: StyledDocument, sources: ImageSources): Loader['locate'] {
  const firstUsers = new Map([...sources].reverse().map(([element, { url }]) => [url, element]));
  return (url) => {
    const element = firstUsers.get(url);
    return element ? styled.document.locate(element) : (locateFont(sheets, url) ?? styled.locateImage(url));
  };
}

function areKnown(sizes: ContainerSizes, known: ContainerSizes): boolean {
  return [...sizes].every(([element, { width, height }]) => {
    const size = known.get(element);
    return size?.width === width && size.height === height;
  });
}
