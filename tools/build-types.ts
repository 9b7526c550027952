/** Writes the declarations of the entry points, and of what they refer to, into dist/types/. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';

const NODE_TYPES = '/// <reference types="node" />\n';

// A Set visits what is added to it during the loop.
const sources = new Set(['src/index.ts', 'src/vitest.ts'].map((path) => join(path)));
for (const source of sources) {
  const options = { fileName: source, reportDiagnostics: true, compilerOptions: { target: ts.ScriptTarget.ES2022 } };
  const { outputText, diagnostics = [] } = ts.transpileDeclaration(readFileSync(source, 'utf8'), options);
  for (const { messageText } of diagnostics)
    throw new Error(`${source}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`);
  const target = join('dist/types', relative('src', source)).replace(/\.ts$/, '.d.ts');
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, NODE_TYPES + outputText);
  for (const { fileName } of ts.preProcessFile(outputText).importedFiles) {
    if (fileName.startsWith('.')) sources.add(join(dirname(source), fileName.replace(/\.js$/, '.ts')));
  }
}
