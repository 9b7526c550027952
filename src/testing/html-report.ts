import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { formatDiagnostic } from '../api/diagnostics.js';
import { html, type Markup } from '../api/html.js';
import type { Size } from '../base/geometry.js';
import { packageFile } from '../base/package-root.js';
import { displayPath } from '../resources/files.js';
import { describeChange, type ChangedElement } from './blame.js';
import { REPORT_GENERATOR } from './references.js';
import { describeCounts, type RunSummary } from './reporters.js';
import type { CaseResult } from './run-case.js';

/** A PNG to embed. */
interface Embedded extends Size {
  readonly url: string;
}

/** The slider shows the pictures above it again, so that each is embedded once. */
const SCRIPT = `
for (const failure of document.querySelectorAll('.failure:has(.slider)')) {
  for (const copy of failure.querySelectorAll('[data-copy]')) {
    copy.src = failure.querySelector('img[alt="' + copy.dataset.copy + '"]').src;
  }
  const slider = failure.querySelector('.slider');
  slider.addEventListener('input', (event) => slider.style.setProperty('--split', event.target.value + '%'));
}`;

/** One page that needs no other file. */
export function htmlReport({ results, obsolete, pruned }: RunSummary): string {
  const scriptHash = createHash('sha256').update(SCRIPT).digest('base64');
  const policy = `default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'`;
  const others = results.filter(({ status }) => status !== 'failed');
  return html`<!doctype html>
<html lang="en">
<meta name="generator" content="${REPORT_GENERATOR}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>Platen: ${describeCounts(results)}</title>
<style>${html.raw(readFileSync(packageFile('data', 'report.css'), 'utf8'))}</style>
<h1>${describeCounts(results)}</h1>
${results.filter(({ status }) => status === 'failed').map(failureSection)}
${listSection(pruned ? 'Removed baselines' : 'Obsolete baselines', obsolete.map(displayPath))}
${listSection(
  'Passed',
  others.map(({ name, status }) => html`${name} <span class="status">${status}</span>`),
)}
<script>${html.raw(SCRIPT)}</script>
`.toString();
}

function listSection(title: string, items: readonly (string | Markup)[]): Markup | null {
  return items.length > 0 ? html`<section><h2>${title}</h2>${list(items)}</section>` : null;
}

function list(items: readonly (string | Markup)[]): Markup {
  return html`<ul>${items.map((item) => html`<li>${item}</li>`)}</ul>`;
}

function failureSection({ name, message, elements, pictures, diagnostics }: CaseResult): Markup {
  const [expected, actual, diff] = [pictures.expected, pictures.actual, pictures.diff].map(
    (path) => path && embed(path),
  );
  const notes = diagnostics.map(formatDiagnostic);
  return html`<section class="failure">
    <h2>${name}</h2>
    <p class="message">${message}</p>
    ${list(elements.map((element) => html`<code>${describeChange(element)}</code>`))}
    ${notes.length > 0 && html`<details><summary>Diagnostics</summary>${list(notes)}</details>`}
    <div class="pictures">
      ${expected && figure('Expected', expected, [])} ${actual && figure('Actual', actual, elements)}
      ${diff && figure('Difference', diff, elements)}
    </div>
    ${expected && actual && slider(expected, actual)}
  </section>`;
}

function figure(caption: string, picture: Embedded, outlined: readonly ChangedElement[]): Markup {
  return html`<figure>
    <figcaption>${caption}, ${picture.width}×${picture.height}</figcaption>
    <div class="frame" style="width: ${picture.width}px">
      <img alt="${caption}" src="${picture.url}" style="width: 100%">
      ${outlined.map((element) => outline(element, picture))}
    </div>
  </figure>`;
}

function outline({ selector, bounds }: ChangedElement, { width, height }: Size): Markup {
  const place = `left: ${percent(bounds.x, width)}; top: ${percent(bounds.y, height)}`;
  const size = `width: ${percent(bounds.width, width)}; height: ${percent(bounds.height, height)}`;
  return html`<div class="outline" title="${selector}" style="${place}; ${size}"></div>`;
}

function slider(expected: Embedded, actual: Embedded): Markup {
  const width = Math.max(expected.width, actual.width);
  return html`<figure class="slider">
    <figcaption>Expected on the left, actual on the right</figcaption>
    <input type="range" step="0.1" aria-label="Where expected ends and actual begins" style="width: ${width}px">
    <div class="frame" style="width: ${width}px">
      <div><img alt="" data-copy="Expected" style="width: ${percent(expected.width, width)}"></div>
      <div class="over"><img alt="" data-copy="Actual" style="width: ${percent(actual.width, width)}"></div>
      <div class="divider"></div>
    </div>
  </figure>`;
}

function percent(part: number, whole: number): string {
  return `${((part / whole) * 100).toFixed(3)}%`;
}

/** https://www.w3.org/TR/png-3/#11IHDR */
function embed(path: string): Embedded {
  const png = readFileSync(path);
  return {
    url: `data:image/png;base64,${png.toString('base64')}`,
    width: png.readUInt32BE(16),
    height: png.readUInt32BE(20),
  };
}
