/** https://drafts.csswg.org/css-fonts-4/#font-face-rule */
import type { Job } from '../../base/job.js';
import type { FontFaceRule, FontSource } from '../../css/descriptors/font-face.js';
import type { ResourceLoader } from '../../resources/resource.js';
import { decodeFont } from './decode.js';
import { exactly, type FaceTraits, ITALIC_SLOPE } from './description.js';
import type { Face } from './face.js';
import type { FontFile } from './font-file.js';

const FORMATS = /^(?:(?:truetype|opentype|woff2?)(?:-variations)?|collection)$/;
const TECHNOLOGIES = /^(?:features-(?:opentype|aat)|color-(?:colrv[01]|sbix|cbdt)|variations|palettes)$/;

/** Where web fonts come from. */
export interface WebFontHost {
  readonly loader: ResourceLoader;
  readonly job: Job;
  /** The installed face that `local()` names. */
  localFace(fullName: string): Face | undefined;
}

function isUsable(source: FontSource): boolean {
  if (source.kind === 'local') return true;
  // Rules written for Internet Explorer name such a file without a format.
  if (source.format === null && /^(?!data:)[^?#]*\.eot(?:[?#]|$)/i.test(source.url)) return false;
  return (
    FORMATS.test(source.format ?? 'truetype') && source.tech.every((tech) => TECHNOLOGIES.test(tech.toLowerCase()))
  );
}

function declaredTraits({ fontWeight, fontStretch, fontStyle }: FontFaceRule): FaceTraits {
  return {
    weight: fontWeight === 'auto' ? exactly(400) : fontWeight,
    stretch: fontStretch === 'auto' ? exactly(100) : fontStretch,
    slope: typeof fontStyle === 'object' ? fontStyle : exactly(fontStyle === 'italic' ? ITALIC_SLOPE : 0),
  };
}

/** The face of one `@font-face` rule in one render. */
export class WebFace implements Face {
  readonly traits: FaceTraits;
  private loading: Promise<void> | null = null;
  private loaded: FontFile | null = null;

  constructor(
    readonly rule: FontFaceRule,
    private readonly host: WebFontHost,
  ) {
    this.traits = declaredTraits(rule);
  }

  file(): FontFile | null {
    return this.loaded;
  }

  /** Tries each source in turn, once. A failure leaves a diagnostic and no file. */
  load(): Promise<void> {
    return (this.loading ??= this.trySources());
  }

  private async trySources(): Promise<void> {
    const sources = this.rule.src.filter(isUsable);
    for (const source of sources) {
      this.loaded =
        source.kind === 'local'
          ? (this.host.localFace(source.name.toLowerCase())?.file() ?? null)
          : await this.fetch(source.url);
      if (this.loaded) return;
    }
    if (sources.some(({ kind }) => kind === 'url')) return;
    const { diagnostics } = this.host.job;
    const subject = `The @font-face rule for "${this.rule.fontFamily}"`;
    if (sources.length < this.rule.src.length)
      diagnostics.warn('invalid-font', `${subject} has no source in a supported format: TTF, OTF, WOFF or WOFF2.`);
    else diagnostics.info('missing-font', `${subject} names only local() fonts that are not available.`);
  }

  private async fetch(url: string): Promise<FontFile | null> {
    const { loader, job } = this.host;
    const resource = await loader.load(url, 'font');
    if (!resource) return null;
    try {
      const files = await decodeFont(resource.bytes, job.limits.resourceBytes);
      // A fragment picks a font of a collection by its PostScript name.
      const name = /#(.*)$/.exec(url)?.[1].toLowerCase();
      return (name !== undefined && files.find((file) => file.names.fullNames.includes(name))) || files[0];
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      const message = `The font ${loader.displayName(url)} for "${this.rule.fontFamily}" cannot be used: ${reason}.`;
      job.diagnostics.warn('invalid-font', message, loader.locate(url));
      return null;
    }
  }
}
