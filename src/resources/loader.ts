import { pathToFileURL } from 'node:url';
import type { SourcePosition } from '../base/diagnostics.js';
import { PlatenError } from '../base/error.js';
import type { Job } from '../base/job.js';
import { readDataUrl } from './data-url.js';
import { displayPath, readFileInRoot, readNamedFile, stopAtRoot } from './files.js';
import { LoadFailure, reasonOf, tooLarge, type SizeLimit } from './load-failure.js';
import type { NetworkPolicy } from './network-policy.js';
import type { Resource, ResourceKind, ResourceLoader } from './resource.js';
import { Semaphore } from './semaphore.js';
import { folderUrl, isHttp, NOWHERE, pathOf, resolveUrl, withoutFragment } from './urls.js';

/** What one render may read. */
export interface AccessPolicy extends NetworkPolicy {
  /** The absolute path of the one folder that may be read. */
  readonly root: string | null;
}

export const NO_ACCESS: AccessPolicy = { root: null, allowNet: false, ownOrigin: null };

const PARALLEL_REQUESTS = 12;
const REQUEST_TIMEOUT = 10_000;
/** All the resources of a page together may be this many times `limits.resourceBytes`. */
const TOTAL_BYTES_FACTOR = 4;
const LONGEST_DISPLAYED_DATA_URL = 48;
const LONGEST_TIMER = 2 ** 31 - 1;

/** Loads a page and its resources under an access policy. */
export class Loader implements ResourceLoader {
  readonly rootUrl: string | null;
  /** Replaced once the page's styles are known. */
  locate: ResourceLoader['locate'] = () => undefined;
  private readonly loads: Map<string, Promise<Resource | null>> = new Map();
  private readonly requests: Semaphore = new Semaphore(PARALLEL_REQUESTS);
  private readonly openRequests: Set<AbortController> = new Set();
  private resourceCount: number = 0;
  private totalBytes: number = 0;
  private isClosed: boolean = false;
  /** The last part of the render's time, in which no request stays open: a silent server must not cost the page. */
  private readonly reservedTime: number;

  constructor(
    private readonly policy: AccessPolicy,
    private readonly job: Job,
    /** Receives the path of every file that is asked for, found or not: what a watcher has to follow. */
    private readonly files?: Set<string>,
  ) {
    this.rootUrl = policy.root === null ? null : folderUrl(policy.root);
    this.reservedTime = Number.isFinite(job.deadline.timeout) ? job.deadline.timeout / 4 : 0;
    job.deadline.signal?.addEventListener('abort', this.close);
  }

  /** Gives up the requests that are still open. */
  readonly close = (): void => {
    this.isClosed = true;
    this.job.deadline.signal?.removeEventListener('abort', this.close);
    for (const request of this.openRequests) request.abort();
  };

  resolve(reference: string, base: string): string | null {
    return resolveUrl(reference, base, this.rootUrl);
  }

  displayName(url: string): string {
    if (url.startsWith(NOWHERE)) return url.slice(NOWHERE.length);
    if (url.startsWith('data:') && url.length > LONGEST_DISPLAYED_DATA_URL) {
      return `${url.slice(0, LONGEST_DISPLAYED_DATA_URL)}…`;
    }
    try {
      return url.startsWith('file:') ? displayPath(pathOf(new URL(url))) : url.replace(/^(https?:\/\/)[^/@]*@/, '$1');
    } catch {
      return url;
    }
  }

  load(url: string, kind: ResourceKind, from?: SourcePosition): Promise<Resource | null> {
    const key = withoutFragment(url);
    let load = this.loads.get(key);
    if (!load) {
      load = this.loadOnce(key, kind, () => from ?? this.locate(url));
      // A render that stops early leaves loads that nobody waits for.
      load.catch(() => {});
      this.loads.set(key, load);
    }
    return load;
  }

  /** Loads what the caller named, such as the page. A file may lie anywhere, and a failure is an error. */
  async loadNamed(url: URL): Promise<Resource> {
    const limit: SizeLimit = { name: 'inputBytes', bytes: this.job.limits.inputBytes };
    try {
      if (isHttp(url)) return await this.fetch(url, limit, this.job.deadline.remaining + 1);
      this.files?.add(pathOf(url));
      return { url: url.href, bytes: await readNamedFile(pathOf(url), limit), mimeType: null, charset: null };
    } catch (error) {
      this.job.deadline.check();
      const code = error instanceof LoadFailure && error.code === 'limit' ? 'limit' : 'input-unreadable';
      throw new PlatenError(code, `Cannot read ${this.displayName(url.href)}: ${reasonOf(error)}.`, { cause: error });
    }
  }

  private async loadOnce(
    url: string,
    kind: ResourceKind,
    place: () => SourcePosition | undefined,
  ): Promise<Resource | null> {
    const { limits, diagnostics, deadline } = this.job;
    const excess = url.startsWith('data:') ? 0 : ++this.resourceCount - limits.resourceCount;
    if (excess > 1) return null;
    try {
      if (excess > 0) {
        const reason = `the page has more resources than limits.resourceCount (${limits.resourceCount})`;
        throw new LoadFailure('limit', `${reason}, so this one and all later ones are dropped`);
      }
      const resource = await this.read(url);
      if (url.startsWith('file:') && resource.url !== new URL(url).href) {
        const reason = `${this.displayName(url)} lies outside the root folder (--root)`;
        diagnostics.warn(
          'resource-blocked',
          `${reason}; as on a web server, ${this.displayName(resource.url)} was read instead.`,
          place(),
        );
      }
      return resource;
    } catch (error) {
      deadline.check();
      const code = error instanceof LoadFailure ? error.code : 'resource-missing';
      diagnostics.warn(code, `Cannot load the ${kind} ${this.displayName(url)}: ${reasonOf(error)}.`, place());
      return null;
    }
  }

  private async read(url: string): Promise<Resource> {
    const limit: SizeLimit = { name: 'resourceBytes', bytes: this.job.limits.resourceBytes };
    if (url.startsWith('data:')) return this.account(readDataUrl(url), limit);
    const parsed = new URL(url);
    if (!isHttp(parsed)) return this.account(this.readFile(parsed, limit), limit);
    return this.requests.run(async () => {
      this.checkTotal(limit);
      const timeout = Math.min(REQUEST_TIMEOUT, this.job.deadline.remaining - this.reservedTime);
      return this.account(await this.fetch(parsed, limit, timeout), limit);
    });
  }

  private readFile(url: URL, limit: SizeLimit): Resource {
    if (url.protocol !== 'file:' && !url.href.startsWith(NOWHERE)) {
      throw new LoadFailure('resource-missing', `${url.protocol} URLs cannot be loaded`);
    }
    if (url.protocol !== 'file:' || this.policy.root === null) {
      throw new LoadFailure('resource-blocked', 'no folder may be read; name one with --root (the root option)');
    }
    // On Windows, merely looking for such a file would connect to the host.
    if (url.host !== new URL(folderUrl(this.policy.root)).host) {
      throw new LoadFailure('resource-blocked', 'it lies on another machine, outside the folder given by --root');
    }
    this.checkTotal(limit);
    const asked = pathOf(url);
    const path = stopAtRoot(asked, this.policy.root);
    this.files?.add(path);
    const bytes = readFileInRoot(path, this.policy.root, limit);
    return { url: path === asked ? url.href : pathToFileURL(path).href, bytes, mimeType: null, charset: null };
  }

  private async fetch(url: URL, limit: SizeLimit, timeout: number): Promise<Resource> {
    const { fetchResource } = await import('./http.js');
    if (timeout <= 0 || this.isClosed) throw new LoadFailure('resource-missing', 'no time was left to ask for it');
    const request = new AbortController();
    const timer = setTimeout(() => request.abort(), Math.min(Math.ceil(timeout) + 1, LONGEST_TIMER));
    this.openRequests.add(request);
    try {
      return await fetchResource(url, this.policy, limit, request.signal);
    } catch (error) {
      throw request.signal.aborted ? new LoadFailure('resource-missing', 'the server did not answer in time') : error;
    } finally {
      clearTimeout(timer);
      this.openRequests.delete(request);
    }
  }

  private account(resource: Resource, limit: SizeLimit): Resource {
    if (resource.bytes.length > limit.bytes) throw tooLarge(limit);
    this.totalBytes += resource.bytes.length;
    this.checkTotal(limit);
    return resource;
  }

  private checkTotal(limit: SizeLimit): void {
    if (this.totalBytes <= limit.bytes * TOTAL_BYTES_FACTOR) return;
    const reason = `the page's resources together exceed ${TOTAL_BYTES_FACTOR} times limits.resourceBytes`;
    throw new LoadFailure('limit', reason);
  }
}
