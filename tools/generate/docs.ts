/** The lists at the end of docs/css.md. */
import { readFileSync, writeFileSync } from 'node:fs';
import { keywordTable } from './code.js';
import {
  DESCRIPTORS,
  KEYWORDS,
  LOGICAL_LONGHANDS,
  LONGHANDS,
  OTHER_PROPERTIES,
  PROPERTIES,
  SHORTHANDS,
} from './data.js';

const PAGE: URL = new URL('../../docs/css.md', import.meta.url);
const START: string = '<!-- The rest of this page is generated from data/ by `npm run generate`. -->';

function code(text: string): string {
  return `\`${text}\``;
}

function list(names: readonly string[]): string {
  return names.map(code).join(', ');
}

function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const row = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return ['<!-- prettier-ignore -->', row(header), row(header.map(() => '---')), ...rows.map(row)].join('\n');
}

/** With the keyword sets written out. */
function grammar(syntax: string): string {
  const spelled = syntax.replace(/<([\w-]+)>/g, (type, name: string) => {
    if (!(name in KEYWORDS)) return type;
    const keywords = Object.keys(keywordTable(KEYWORDS[name])).join(' | ');
    return /[#+{]/.test(syntax) ? `[ ${keywords} ]` : keywords;
  });
  return code(spelled.replaceAll('<multiple', '<number'));
}

function sections(): Record<string, string> {
  const all = Object.entries(PROPERTIES);
  return {
    Longhands: table(
      ['Property', 'Value', 'Initial', 'Inherited'],
      LONGHANDS.map(([name, entry]) => [
        code(name),
        grammar(entry.syntax),
        code(entry.initial),
        entry.inherited ? 'yes' : '',
      ]),
    ),
    'Logical longhands': list(LOGICAL_LONGHANDS.map(([name]) => name)),
    Shorthands: list(['all', ...SHORTHANDS.map(([name]) => name)]),
    'Legacy aliases': list(all.flatMap(([, entry]) => entry.aliases ?? [])),
    'Properties with quirks': list(all.filter(([, entry]) => entry.quirks).map(([name]) => name)),
    Descriptors: table(
      ['Rule', 'Descriptors'],
      Object.entries(DESCRIPTORS).map(([rule, entries]) => [code(`@${rule}`), list(Object.keys(entries))]),
    ),
    'Values that are not drawn': table(
      ['Property', 'Values'],
      all.flatMap(([name, { unsupported }]) => (unsupported ? [[code(name), list(unsupported)]] : [])),
    ),
    'Properties that are not drawn': list(Object.keys(OTHER_PROPERTIES.undrawn)),
    'Properties that are ignored in silence': list(
      [...OTHER_PROPERTIES.irrelevant, ...OTHER_PROPERTIES.foreign].sort(),
    ),
  };
}

export function updateDocs(): void {
  const page = readFileSync(PAGE, 'utf8');
  const generated = Object.entries(sections()).map(([title, body]) => `## ${title}\n\n${body}`);
  const updated = `${page.split(START)[0]}${[START, ...generated].join('\n\n')}\n`;
  if (updated !== page) writeFileSync(PAGE, updated);
}
