import { appended } from '../../base/appended.js';
import { RuleReader } from '../syntax/rule-reader.js';
import type { ParseContext } from '../values/stream.js';
import { createDeclaration, Declaration } from './declaration.js';
import { invalid } from './problem.js';

/** The custom properties of a block by name: the last declaration of each. */
export type CustomDeclarations = ReadonlyMap<string, Declaration>;

/** A block's declarations of one importance, as the cascade reads them. */
export interface DeclarationGroup {
  readonly properties: readonly Declaration[];
  readonly custom: CustomDeclarations | null;
}

/** What the cascade needs to know of a block. */
export interface BlockSummary {
  readonly normal: DeclarationGroup;
  readonly important: DeclarationGroup | null;
  readonly dependsOnElement: boolean;
  /** It could give `::before` or `::after` a box. */
  readonly setsContent: boolean;
  /** The indices of the declarations that have a problem. */
  readonly faulty: readonly number[];
}

/** What makes an `@error` block apply: the failure of a declaration in one of `blocks`. */
export interface ErrorGuard {
  readonly offset: number;
  readonly blocks: readonly (readonly DeclarationBlock[])[];
}

/** A run of declarations, with the offset of each in its source. */
export class DeclarationBlock {
  declarations: Declaration[] = [];
  offsets: number[] = [];
  private deferred: (() => void)[] | null = null;
  private summarized: BlockSummary | null = null;

  constructor(readonly guard: ErrorGuard | null = null) {}

  add(declaration: Declaration, offset: number): void {
    this.declarations = appended(this.declarations, declaration);
    this.offsets = appended(this.offsets, offset);
  }

  /** Puts off work that adds declarations until the summary is asked for. */
  defer(work: () => void): void {
    this.deferred = appended(this.deferred ?? [], work);
  }

  offsetOf(declaration: Declaration): number {
    return this.offsets[this.declarations.lastIndexOf(declaration)];
  }

  /** OPTIMIZATION: made when the block first matches, which most of a framework's never do. */
  get summary(): BlockSummary {
    if (this.summarized) return this.summarized;
    for (const work of this.deferred ?? []) work();
    const { declarations } = this;
    return (this.summarized = {
      normal: groupOf(declarations.filter(({ important }) => !important)),
      important: declarations.some(({ important }) => important)
        ? groupOf(declarations.filter(({ important }) => important))
        : null,
      dependsOnElement: declarations.some(({ dependsOnElement }) => dependsOnElement),
      setsContent: declarations.some(({ name }) => name === 'content' || name === 'all'),
      faulty: declarations.flatMap(({ problem }, index) => (problem ? [index] : [])),
    });
  }
}

function groupOf(declarations: readonly Declaration[]): DeclarationGroup {
  const custom = declarations.filter(({ kind }) => kind === 'custom');
  return {
    properties: declarations.filter(({ kind }) => kind === 'parsed' || kind === 'pending'),
    custom: custom.length > 0 ? new Map(custom.map((declaration) => [declaration.name, declaration])) : null,
  };
}

/** https://drafts.csswg.org/css-style-attr/#syntax. Rules have no place there, and are kept as dropped declarations. */
export function parseStyleAttribute(text: string, context: ParseContext, maxDepth: number): DeclarationBlock {
  const block = new DeclarationBlock();
  new RuleReader(text, maxDepth).read('declarations', (item) => {
    block.add(
      item.kind === 'at-rule' ? misplacedRule(item.name, context) : createDeclaration(item, context),
      item.offset,
    );
  });
  return block;
}

function misplacedRule(name: string, context: ParseContext): Declaration {
  const declaration = new Declaration(`@${name}`, context);
  declaration.problem = invalid(declaration.text, 'A style attribute cannot hold rules');
  return declaration;
}
