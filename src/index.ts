export { configure } from './api/configure.js';
export { html, type Markup } from './api/html.js';
export { inspect, render } from './api/render.js';
export type {
  Configuration,
  FontSource,
  Format,
  InspectedElement,
  InspectResult,
  RenderOptions,
  RenderResult,
  Source,
  StyleSheetSource,
} from './api/types.js';
export type { Diagnostic } from './base/diagnostics.js';
export { PlatenError } from './base/error.js';
export type { Rect } from './base/geometry.js';
export type { Limits } from './base/limits.js';
export { compare } from './testing/compare.js';
export type { CompareOptions, CompareResult, PictureSource } from './testing/types.js';
