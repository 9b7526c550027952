import type { SourcePosition } from '../base/diagnostics.js';

export type ResourceKind = 'style sheet' | 'image' | 'font';

export interface Resource {
  /** Where the bytes came from, after redirects. Relative URLs inside them resolve against it. */
  readonly url: string;
  readonly bytes: Uint8Array;
  /** The essence of a `Content-Type` header or a data: URL. A file has none. */
  readonly mimeType: string | null;
  readonly charset: string | null;
}

/** One render's access to the outside, under its policy and limits. */
export interface ResourceLoader {
  /** The URL of the root folder, with a slash at its end, if there is one. */
  readonly rootUrl: string | null;
  /** The absolute URL for a reference, or null if it is malformed. `/x` in a local file resolves against the root. */
  resolve(reference: string, base: string): string | null;
  /** The resource, or null after a diagnostic that names `from` and the cause. Loads each URL once. */
  load(url: string, kind: ResourceKind, from?: SourcePosition): Promise<Resource | null>;
  /** Where the page names a URL, if that is known. It is slow: call it only to report something. */
  locate(url: string): SourcePosition | undefined;
  /** A URL as diagnostics show it in `file`. */
  displayName(url: string): string;
}
