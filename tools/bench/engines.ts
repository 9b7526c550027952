/** The three renderers behind one interface, each with its default settings and Platen's default fonts. */
import { readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { packageFile } from '../../src/base/package-root.js';
import type { Size } from '../../src/base/geometry.js';
import type * as Platen from '../../src/index.js';

export interface Engine {
  render(markup: string, viewport: Size): Promise<Uint8Array>;
  /** The most resident memory so far, in bytes. */
  peakMemory(): Promise<number>;
  close?(): Promise<void>;
}

export type EngineName = keyof typeof ENGINES;

const ownPeakMemory = async (): Promise<number> => process.resourceUsage().maxRSS * 1024;

/** The built package, as users get it. */
function builtPlaten(): Promise<typeof Platen> {
  return import(pathToFileURL(packageFile('dist/index.js')).href);
}

async function platen(): Promise<Engine> {
  const { render } = await builtPlaten();
  return {
    render: async (markup, { width, height }) => (await render(markup, { width, height })).data,
    peakMemory: ownPeakMemory,
  };
}

/** `fontFiles` picks the fonts to register, which Takumi needs before it renders. */
export async function takumi(fontFiles: RegExp = /\.ttf$/): Promise<Engine> {
  const [{ render }, { Renderer }] = await Promise.all([import('takumi-js'), import('takumi-js/node')]);
  const renderer = new Renderer();
  for (const name of readdirSync(packageFile('fonts'))) {
    if (fontFiles.test(name)) await renderer.registerFont(readFileSync(packageFile('fonts', name)));
  }
  // Left alone, it would fetch emoji and remote images.
  const offline = { emoji: 'from-font', images: { allowUrl: (): boolean => false } } as const;
  return {
    render: (markup, { width, height }) => render(markup, { width, height, renderer, ...offline }),
    peakMemory: ownPeakMemory,
  };
}

async function chromium(): Promise<Engine> {
  const { launchChromium, openTab } = await import('../chromium/browser.js');
  const browser = await launchChromium();
  const tab = await openTab(browser, {});
  return {
    async render(markup, { width, height }) {
      if (tab.viewportSize()?.width !== width || tab.viewportSize()?.height !== height)
        await tab.setViewportSize({ width, height });
      await tab.setContent(markup);
      return tab.screenshot();
    },
    async peakMemory() {
      if (process.platform !== 'linux') return NaN;
      const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
      const peakOf = (id: number): number =>
        Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]) * 1024;
      return processInfo.reduce((total, { id }) => total + peakOf(id), await ownPeakMemory());
    },
    close: () => browser.close(),
  };
}

export const ENGINES: Readonly<Record<'platen' | 'takumi' | 'chromium', () => Promise<Engine>>> = {
  platen,
  takumi,
  chromium,
};
