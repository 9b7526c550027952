import type { Deadline } from '../../base/deadline.js';
import { getOrInsert } from '../../base/get-or-insert.js';
import { parseContainerQueries } from '../conditions/container.js';
import { isUnderstood, parseMediaQueryList } from '../conditions/media.js';
import { evaluateSupports, evaluateSupportsArgument } from '../conditions/supports.js';
import { parseSelectorText } from '../selectors/parse-text.js';
import { WHERE_SCOPE, type SelectorList } from '../selectors/selector.js';
import type { ComponentValue } from '../syntax/component-value.js';
import { parseComponentValues, trimWhitespace } from '../syntax/parse-values.js';
import type { RawItem } from '../syntax/rule-reader.js';
import { DeclarationBlock } from './declaration-block.js';
import { readDescriptorRule, readKeyframes } from './definitions.js';
import { parseImport, parseLayerNames, parseNamespace, parseScope } from './preludes.js';
import { tooDeep, unsupported } from './problem.js';
import { SheetBuilder, headOf, type SheetOptions } from './sheet-builder.js';
import type { Group, GroupRule, StyleSheet } from './style-sheet.js';

/** The inside of one block. */
interface Body {
  readonly group: Group;
  /** What its declarations apply to and `&` stands for; null where only rules may stand. */
  readonly selectors: SelectorList | null;
  readonly styleRule: OpenStyleRule | null;
  /** The run of declarations that is being read. */
  run: DeclarationBlock | null;
  /** The rule just before, if `@else` may follow it. */
  conditional: GroupRule | null;
}

/** A style rule's own runs of declarations, and its `@error` blocks, which come after them all. */
interface OpenStyleRule {
  /** Those directly in it, then those in each conditional rule that is open inside it. */
  readonly runs: readonly DeclarationBlock[][];
  readonly fallbacks: { block: DeclarationBlock; group: Group }[];
}

/** How far the sheet has come: `@import` and `@namespace` must come first, in that order. */
type Stage = 'layers' | 'imports' | 'namespaces' | 'rules';

/** These say nothing about a still picture on a screen. */
const IRRELEVANT_AT_RULES: ReadonlySet<string> = new Set(['charset', 'page', 'view-transition']);
const UNSUPPORTED_AT_RULES: ReadonlySet<string> = new Set(['font-palette-values', 'function', 'position-try']);
const DESCRIPTOR_RULES: ReadonlySet<string> = new Set([
  'font-face',
  'font-feature-values',
  'counter-style',
  'property',
]);
const GROUP_RULES: ReadonlySet<string> = new Set(['media', 'supports', 'container', 'scope', 'starting-style']);

/** https://drafts.csswg.org/css-syntax-3/#parse-a-css-stylesheet */
export function parseStyleSheet(text: string, options: SheetOptions, deadline: Deadline): StyleSheet {
  const sheet = new SheetBuilder(text, options, deadline);
  new SheetParser(sheet).parse();
  return sheet.finish();
}

class SheetParser {
  private stage: Stage = 'layers';
  /** OPTIMIZATION: a framework repeats its few media queries hundreds of times, and each render evaluates every group. */
  private readonly mediaGroups: Map<string, Group | null> = new Map();

  constructor(private readonly sheet: SheetBuilder) {}

  parse(): void {
    const body: Body = { group: this.sheet.root, selectors: null, styleRule: null, run: null, conditional: null };
    this.sheet.reader.read('rules', (item) => this.visit(item, body));
  }

  private readBody(group: Group, selectors: SelectorList | null, styleRule: OpenStyleRule | null): void {
    this.stage = 'rules';
    const body: Body = { group, selectors, styleRule, run: null, conditional: null };
    this.sheet.reader.readBlock(selectors ? 'mixed' : 'rules', (item) => this.visit(item, body));
  }

  private readNestedGroup(group: Group, { selectors, styleRule }: Body): void {
    this.readBody(group, selectors, styleRule && { runs: [...styleRule.runs, []], fallbacks: styleRule.fallbacks });
  }

  private visit(item: RawItem, body: Body): void {
    const { sheet } = this;
    const { conditional } = body;
    body.conditional = null;
    sheet.deadline.tick();
    if (item.kind === 'declaration') return this.declaration(item, body);
    body.run = null;
    if (item.flaw === 'too-deep') sheet.report(tooDeep(headOf(item)), item, body.group);
    else if (item.kind === 'qualified-rule') this.styleRule(item, body);
    else if (item.kind === 'at-rule') this.atRule(item, body, conditional);
    else sheet.reject(item, body.group, 'A rule is a selector and a block in braces');
  }

  /** https://drafts.csswg.org/css-nesting-1/#nested-declarations-rule */
  private declaration(item: RawItem, body: Body): void {
    if (!body.run) {
      body.run = new DeclarationBlock();
      body.styleRule?.runs.at(-1)?.push(body.run);
      this.sheet.addRule(body.selectors ?? [], body.run, body.group);
    }
    this.sheet.addDeclaration(body.run, item, body.group);
  }

  private styleRule(item: RawItem, body: Body): void {
    const { sheet } = this;
    const selectors = parseSelectorText(item.text, {
      namespaces: sheet.namespaces,
      parent: body.selectors,
    });
    if (!selectors) return sheet.reject(item, body.group, 'One bad selector drops the whole rule');
    const styleRule: OpenStyleRule = { runs: [[]], fallbacks: [] };
    this.readBody(body.group, selectors, styleRule);
    for (const { block, group } of styleRule.fallbacks) sheet.addRule(selectors, block, group);
  }

  private atRule(item: RawItem, body: Body, conditional: GroupRule | null): void {
    const { sheet } = this;
    const { name } = item;
    const isKeyframes = name === 'keyframes' || name === '-webkit-keyframes';
    const isExtension = sheet.options.extensions && (name === 'error' || name === 'else');
    if (name === 'layer') this.layer(item, body);
    else if (name === 'import' || name === 'namespace') this.leadingRule(item, body.group);
    else if (IRRELEVANT_AT_RULES.has(name)) this.stage = item.hasBlock ? 'rules' : this.stage;
    else if (UNSUPPORTED_AT_RULES.has(name))
      sheet.report(unsupported(headOf(item), `@${name} is not supported`), item, body.group);
    else if (!isKeyframes && !isExtension && !GROUP_RULES.has(name) && !DESCRIPTOR_RULES.has(name))
      this.unknownAtRule(item, body.group);
    else if (!item.hasBlock) sheet.reject(item, body.group, 'It needs a block');
    else if (isExtension) this.extension(item, body, conditional);
    else if (GROUP_RULES.has(name)) this.groupRule(item, body);
    else if (body.styleRule) sheet.reject(item, body.group, 'It cannot stand inside a style rule');
    else {
      this.stage = 'rules';
      (isKeyframes ? readKeyframes : readDescriptorRule)(sheet, item, body.group);
    }
  }

  private unknownAtRule(item: RawItem, group: Group): void {
    const isExtension = item.name === 'error' || item.name === 'else';
    const reason = isExtension ? "Platen's CSS extensions are turned off" : 'Chromium has no such at-rule';
    if (!item.name.startsWith('-')) this.sheet.reject(item, group, reason);
  }

  private groupRule(item: RawItem, body: Body): void {
    const { sheet } = this;
    const create = (): Group | null => {
      const rule = this.parseGroupPrelude(item, body);
      return rule && sheet.addGroup(body.group, rule, item.offset);
    };
    const group =
      item.name === 'media' ? getOrInsert(this.mediaGroups, `${body.group.id}:${item.text}`, create) : create();
    if (!group) return sheet.reject(item, body.group, 'What stands before its block cannot be parsed');
    if (item.name === 'scope') this.readBody(group, WHERE_SCOPE, null);
    else this.readNestedGroup(group, body);
    if (item.name === 'media' || item.name === 'supports') body.conditional = group.rule;
  }

  private parseGroupPrelude(item: RawItem, { group, selectors }: Body): GroupRule | null {
    const { sheet } = this;
    const values = parseComponentValues(item.text);
    switch (item.name) {
      case 'media': {
        const queries = parseMediaQueryList(values);
        if (!isUnderstood(queries))
          sheet.reject(item, group, 'A query that is malformed or has an unknown feature never matches');
        return { kind: 'media', queries };
      }
      case 'supports': {
        const holds = evaluateSupports(values, sheet.context, sheet.namespaces);
        return holds === null ? null : { kind: 'supports', holds };
      }
      case 'container': {
        const queries = parseContainerQueries(values);
        if (queries?.some(({ hasUnknownTest }) => hasUnknownTest)) {
          sheet.report(unsupported(headOf(item), 'Only sizes and custom properties can be queried'), item, group);
        }
        return queries && { kind: 'container', queries, outer: group.container };
      }
      case 'scope':
        return parseScope(values, { namespaces: sheet.namespaces, parent: selectors }, group.scope);
      default:
        return isEmpty(values) ? { kind: 'never' } : null;
    }
  }

  /** https://drafts.csswg.org/css-cascade-5/#at-layer */
  private layer(item: RawItem, body: Body): void {
    const names = parseLayerNames(parseComponentValues(item.text), item.hasBlock);
    if (!names)
      return this.sheet.reject(
        item,
        body.group,
        'A layer name is identifiers joined by dots, and a block has at most one',
      );
    if (!item.hasBlock && body.styleRule)
      return this.sheet.reject(item, body.group, 'It cannot stand inside a style rule');
    const groups = names.map((name) => this.sheet.addGroup(body.group, { kind: 'layer', name }, item.offset));
    if (item.hasBlock) this.readNestedGroup(groups[0], body);
    else if (this.stage !== 'layers') this.stage = 'rules';
  }

  private leadingRule(item: RawItem, group: Group): void {
    const { sheet } = this;
    const isImport = item.name === 'import';
    if (this.stage === 'rules' || (isImport && this.stage === 'namespaces')) {
      return sheet.reject(item, group, 'It must come before all other rules');
    }
    const values = item.hasBlock ? [] : parseComponentValues(item.text);
    const parsed = isImport ? parseImport(values) : parseNamespace(values);
    if (!parsed) return sheet.reject(item, group, 'It needs a URL, and ends with a semicolon');
    this.stage = isImport ? 'imports' : 'namespaces';
    if ('prefix' in parsed) sheet.namespaces.set(parsed.prefix, parsed.url);
    else if (!parsed.supports || evaluateSupportsArgument(parsed.supports, sheet.context, sheet.namespaces)) {
      sheet.addGroup(group, parsed.rule, item.offset);
    }
  }

  /** `@error` and `@else`, as docs/css-extensions.md describes them. */
  private extension(item: RawItem, body: Body, previous: GroupRule | null): void {
    const { sheet } = this;
    const { group, selectors, styleRule } = body;
    if (!isEmpty(parseComponentValues(item.text)))
      return sheet.reject(item, group, 'Nothing may stand before its block');
    if (item.name === 'else') {
      if (!previous) return sheet.reject(item, group, 'It must follow @media or @supports');
      return this.readNestedGroup(sheet.addGroup(group, { kind: 'else', previous }, item.offset), body);
    }
    if (!styleRule) return this.readBody(sheet.addGroup(group, { kind: 'error' }, item.offset), selectors, null);
    const block = new DeclarationBlock({ offset: item.offset, blocks: styleRule.runs });
    styleRule.fallbacks.push({ block, group });
    sheet.reader.readBlock('mixed', (inner) => {
      if (inner.kind === 'declaration') sheet.addDeclaration(block, inner, group);
      else sheet.reject(inner, group, 'Inside a style rule, @error holds only declarations');
    });
  }
}

function isEmpty(values: readonly ComponentValue[]): boolean {
  return trimWhitespace(values).length === 0;
}
