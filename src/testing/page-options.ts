import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { RenderOptions } from '../api/types.js';
import { isInside } from '../resources/files.js';

/** `RenderOptions` as the command and its config file give them: plain data, with files as absolute paths. */
export interface PageOptions extends Omit<RenderOptions, 'css' | 'fonts' | 'root' | 'baseUrl' | 'signal'> {
  css?: readonly string[];
  fonts?: readonly string[];
  root?: string;
  baseUrl?: string;
}

export function toRenderOptions(options: PageOptions): RenderOptions {
  return { ...options, css: options.css?.map((path) => pathToFileURL(path)) };
}

/** The command's root for a file: the working folder if the file lies inside it, and otherwise its own. */
export function defaultRoot(path: string, workingFolder: string): string {
  return isInside(workingFolder, path) ? workingFolder : dirname(path);
}
