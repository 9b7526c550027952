import type { Deadline } from '../../base/deadline.js';
import type { SelectorList } from '../selectors/selector.js';
import { RuleReader, type RawItem } from '../syntax/rule-reader.js';
import type { ParseContext } from '../values/stream.js';
import type { DeclarationBlock } from './declaration-block.js';
import { createDeclaration, type Declaration } from './declaration.js';
import { invalid, isForOtherBrowsers, type Problem } from './problem.js';
import { RuleIndex } from './rule-index.js';
import type { Definition, Group, GroupRule, PlacedDefinition, PlacedProblem, StyleSheet } from './style-sheet.js';

/** Everything besides its text that decides how a sheet parses. */
export interface SheetOptions extends ParseContext {
  /** Whether `@error` and `@else` exist. */
  readonly extensions: boolean;
  readonly maxDepth: number;
  /** There is nothing to report in it, so a declaration need not be parsed until its rule matches. */
  readonly isKnownValid?: boolean;
}

/** The state of parsing one sheet, and what has been found so far. */
export class SheetBuilder {
  readonly reader: RuleReader;
  readonly context: ParseContext;
  readonly namespaces: Map<string, string> = new Map();
  readonly root: Group = { id: 0, parent: null, rule: { kind: 'sheet' }, offset: 0, scope: null, container: null };
  private readonly groups: Group[] = [this.root];
  private readonly index: RuleIndex = new RuleIndex();
  private readonly definitions: PlacedDefinition[] = [];
  private readonly problems: PlacedProblem[] = [];
  private readonly declarations: Map<string, Declaration> = new Map();
  private ruleCount: number = 0;

  constructor(
    private readonly text: string,
    readonly options: SheetOptions,
    readonly deadline: Deadline,
  ) {
    this.reader = new RuleReader(text, options.maxDepth);
    this.context = { baseUrl: options.baseUrl, rootUrl: options.rootUrl, mode: options.mode };
  }

  addGroup(parent: Group, rule: GroupRule, offset: number): Group {
    const scope = rule.kind === 'scope' ? rule : parent.scope;
    const container = rule.kind === 'container' ? rule : parent.container;
    const group = { id: this.groups.length, parent, rule, offset, scope, container };
    this.groups.push(group);
    return group;
  }

  addRule(selectors: SelectorList, block: DeclarationBlock, group: Group): void {
    this.index.add({ selectors, block, group, order: this.ruleCount++ });
  }

  addDeclaration(block: DeclarationBlock, item: RawItem, group: Group): void {
    if (this.options.isKnownValid)
      return block.defer(() => block.add(createDeclaration(item, this.context), item.offset));
    let declaration = item.flaw === 'none' ? this.declarations.get(item.text) : undefined;
    if (!declaration) {
      declaration = createDeclaration(item, this.context);
      if (item.flaw === 'none') this.declarations.set(item.text, declaration);
    }
    block.add(declaration, item.offset);
    const { problem } = declaration;
    if (problem)
      this.problems.push({ problem, offset: item.offset, group, waitsForMatch: problem.code === 'unsupported-css' });
  }

  define(definition: Definition, { offset }: RawItem, group: Group): void {
    this.definitions.push({ ...definition, group, offset });
  }

  report(problem: Problem, { offset }: RawItem, group: Group): void {
    this.problems.push({ problem, offset, group, waitsForMatch: false });
  }

  /** Reports an item as invalid, unless it was written for another browser. */
  reject(item: RawItem, group: Group, reason: string): void {
    const text = headOf(item);
    if (!isForOtherBrowsers(text)) this.report(invalid(text, reason), item, group);
  }

  finish(): StyleSheet {
    const { text, groups, index, definitions, problems } = this;
    return { text, groups, index, definitions, problems };
  }
}

/** An item's text up to its block. */
export function headOf({ kind, name, text }: RawItem): string {
  return kind === 'at-rule' ? `@${name}${text}` : text;
}
