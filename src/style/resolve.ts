import type { SourcePosition } from '../base/diagnostics.js';
import { getOrInsert } from '../base/get-or-insert.js';
import type { Job } from '../base/job.js';
import type { MediaEnvironment } from '../css/conditions/media.js';
import { unsupported } from '../css/rules/problem.js';
import { declaredLanguage, defaultLanguage } from '../css/selectors/element-state.js';
import { SelectorMatcher } from '../css/selectors/match.js';
import { STYLED_PSEUDO_ELEMENTS } from '../css/selectors/pseudo-elements.js';
import { HTML_NAMESPACE, SVG_NAMESPACE, type Document, type Element } from '../dom/nodes.js';
import { AttributeStyles } from './cascade/attribute-styles.js';
import { ContainerQueries } from './cascade/container-queries.js';
import { USER_AGENT_LEVEL } from './cascade/levels.js';
import { locateImageIn } from './cascade/locate-image.js';
import { MatchedBlocks } from './cascade/matched-blocks.js';
import { reportProblems } from './cascade/report.js';
import { RuleCollector, type Candidate } from './cascade/rule-collector.js';
import { StyleBuilder, type Subject } from './cascade/style-builder.js';
import { asContainerIfNeeded, type StyleNode } from './cascade/style-node.js';
import { visitedLinkAround } from './cascade/visited.js';
import { collectImageUrls } from './compute/image-urls.js';
import type { ComputedStyle } from './computed-style.js';
import { anonymousStyle } from './derive.js';
import type { PageSheets } from './sheets.js';
import type { ContainerSizes, FontUnitSource, PseudoElement, StyledDocument } from './styled-document.js';

/** What styles depend on, besides the document and its sheets. */
export interface ResolveOptions {
  readonly job: Job;
  readonly media: MediaEnvironment;
  readonly fontUnits: FontUnitSource;
  readonly containerSizes: ContainerSizes;
}

/** An element's part in the result. */
interface Styled extends Subject {
  readonly node: StyleNode;
  readonly pseudoElements: readonly Subject[];
}

const NO_SUBJECTS: readonly Subject[] = [];

/** Its children lie in a slot of its shadow tree, so `inherit` does not reach its own borders or `box-sizing`. */
function hasSlot(element: Element): boolean {
  return element.isHtml('details') || element.isHtml('select');
}

/** Computes the style of every element that can be rendered, and of its pseudo-elements. */
export function resolveStyles(document: Document, sheets: PageSheets, options: ResolveOptions): StyledDocument {
  return new StyleResolver(document, sheets, options);
}

class StyleResolver implements StyledDocument {
  readonly imageUrls: Set<string> = new Set();
  readonly queriedContainers: ReadonlySet<Element>;
  usesFontMetrics: boolean = false;
  private readonly job: Job;
  private readonly collector: RuleCollector;
  private readonly attributes: AttributeStyles;
  private readonly containers: ContainerQueries;
  private readonly builder: StyleBuilder;
  /** By element index. */
  private readonly styled: (Styled | null)[];
  /** The first subject to use each of `imageUrls`, in the same order. */
  private readonly imageUsers: Subject[] = [];
  private readonly nodes: Map<ComputedStyle, StyleNode> = new Map();
  /** The empty list for each kind of subject: all that `computeStyle` reads of it is in the key. */
  private readonly emptyLists: Map<string, MatchedBlocks> = new Map();

  constructor(
    readonly document: Document,
    sheets: PageSheets,
    { job, media, fontUnits, containerSizes }: ResolveOptions,
  ) {
    const matcher = new SelectorMatcher(document, job.deadline);
    const containers = new ContainerQueries(containerSizes);
    this.job = job;
    this.collector = new RuleCollector(document, sheets.sheets, matcher, job.deadline);
    this.attributes = new AttributeStyles(document, sheets.rootUrl, job);
    this.containers = containers;
    this.queriedContainers = containers.queried;
    this.builder = new StyleBuilder(
      { job, media, sheets, matcher, containers },
      {
        viewport: { width: media.width, height: media.height },
        scale: media.scale,
        colorScheme: media.colorScheme,
        quirks: document.mode === 'quirks',
        root: null,
        fontUnits: (style) => ((this.usesFontMetrics = true), fontUnits(style)),
      },
    );
    this.styled = document.elements.map(() => null);
    this.resolveSubtree(document.root, null, defaultLanguage(document.root), null);
  }

  styleOf(element: Element): ComputedStyle | null {
    return this.styled[element.index]?.node.style ?? null;
  }

  pseudoStyleOf(element: Element, pseudo: PseudoElement, parent?: ComputedStyle): ComputedStyle | null {
    const styled = this.styled[element.index];
    if (!styled) return null;
    let subject = styled.pseudoElements.find((candidate) => candidate.pseudo === pseudo);
    if (!subject && pseudo === 'marker')
      subject = { element, pseudo, lang: styled.lang, blocks: this.emptyList(`${pseudo} of ${element.localName}`) };
    return subject ? this.nodeFor(subject, parent ? this.nodeOfStyle(parent, styled.node) : styled.node).style : null;
  }

  styleUnder(element: Element, parent: ComputedStyle): ComputedStyle {
    const styled = this.styled[element.index];
    if (!styled) return parent;
    const actualParent = element.parent && this.styled[element.parent.index];
    return this.nodeFor(styled, this.nodeOfStyle(parent, (actualParent ?? styled).node)).style;
  }

  locateImage(url: string): SourcePosition | undefined {
    const user = this.imageUsers[[...this.imageUrls].indexOf(url)];
    return user && (locateImageIn(user.blocks, url) ?? this.document.locate(user.element));
  }

  /** A style that a later stage derived has no node, and borrows the custom properties of `standIn`. */
  private nodeOfStyle(style: ComputedStyle, standIn: StyleNode): StyleNode {
    if (style === standIn.style) return standIn;
    return getOrInsert(this.nodes, style, () => ({ ...standIn, style, boxStyle: style, children: new Map() }));
  }

  private resolveSubtree(
    element: Element,
    parent: StyleNode | null,
    inheritedLang: string,
    outerLink: Element | null,
  ): void {
    const visitedLink = visitedLinkAround(element, outerLink);
    const buckets = this.collector.bucketsOf(element);
    const matches = this.collector.collect(element, buckets, visitedLink);
    const lang = declaredLanguage(element) ?? inheritedLang;
    const isPlain = element.namespace === HTML_NAMESPACE && lang === inheritedLang;
    const empty = this.emptyList(isPlain ? element.localName : `${element.localName} ${element.namespace} ${lang}`);
    const blocks = this.blocksOfElement(element, matches, empty, parent);
    const node = asContainerIfNeeded(this.nodeFor({ element, pseudo: null, lang, blocks }, parent), element);
    if (!parent) this.builder.environment = { ...this.builder.environment, root: node.style };

    const isRendered = node.style.display !== 'none';
    const pseudoElements = isRendered ? this.resolvePseudoElements(element, matches, node, lang) : NO_SUBJECTS;
    this.styled[element.index] = { element, pseudo: null, lang, blocks, node, pseudoElements };
    if (!isRendered && element.namespace !== SVG_NAMESPACE) return;
    this.collector.countAsAncestor(buckets, 1);
    const slot = hasSlot(element) ? this.nodeOfStyle(anonymousStyle(node.style, 'block'), node) : node;
    for (const child of element.children) {
      if (child.kind === 'element')
        this.resolveSubtree(child, slot === node || child.isHtml('summary') ? node : slot, lang, visitedLink);
    }
    this.collector.countAsAncestor(buckets, -1);
  }

  private blocksOfElement(
    element: Element,
    matches: readonly Candidate[],
    empty: MatchedBlocks,
    parent: StyleNode | null,
  ): MatchedBlocks {
    let blocks = empty;
    let hints = this.attributes.hintsOf(element);
    for (const match of matches) {
      if (match.selector.pseudoElement !== null) continue;
      if (hints && match.entry.level !== USER_AGENT_LEVEL) {
        blocks = blocks.with(hints);
        hints = null;
      }
      blocks = this.append(blocks, match, parent);
    }
    if (hints) blocks = blocks.with(hints);
    const inline = this.attributes.styleAttributeOf(element);
    return inline ? blocks.with(inline) : blocks;
  }

  private resolvePseudoElements(
    element: Element,
    all: readonly Candidate[],
    node: StyleNode,
    lang: string,
  ): readonly Subject[] {
    const matches = selectGenerated(all, node.style);
    if (matches.length === 0) return NO_SUBJECTS;
    const lists = new Map<PseudoElement, MatchedBlocks>();
    for (const match of matches) {
      const pseudo = STYLED_PSEUDO_ELEMENTS.find((name) => name === match.selector.pseudoElement);
      if (pseudo)
        lists.set(
          pseudo,
          this.append(lists.get(pseudo) ?? this.emptyList(`${pseudo} of ${element.localName}`), match, node),
        );
      else this.reportUndrawn(match);
    }
    const subjects = Array.from(lists, ([pseudo, blocks]) => ({ element, pseudo, lang, blocks }));
    // Their images must be known before boxes are built.
    for (const subject of subjects) this.nodeFor(subject, node);
    return subjects;
  }

  private append(blocks: MatchedBlocks, { entry, group }: Candidate, parent: StyleNode | null): MatchedBlocks {
    if (group.container && !this.containers.matches(group.container, parent, this.builder.environment)) return blocks;
    if (!entry.isReported && entry.locate) reportProblems(entry.block, entry.locate, this.job.diagnostics);
    entry.isReported = true;
    return blocks.with(entry);
  }

  private reportUndrawn({ selector, entry }: Candidate): void {
    const { code, message } = unsupported(`::${selector.pseudoElement}`, 'This pseudo-element cannot be styled');
    if (entry.locate) this.job.diagnostics.warn(code, message, entry.locate(entry.block.offsets[0] ?? 0));
  }

  /** OPTIMIZATION: subjects that match the same blocks under the same parent node share their style. */
  private nodeFor(subject: Subject, parent: StyleNode | null): StyleNode {
    let node = parent?.children.get(subject.blocks);
    if (node) return node;
    node = this.builder.build(subject, parent);
    if (!subject.blocks.dependsOnElement) parent?.children.set(subject.blocks, node);
    if (node.style.display !== 'none') this.noteImages(node.style, subject);
    this.nodes.set(node.style, node);
    return node;
  }

  private noteImages(style: ComputedStyle, subject: Subject): void {
    collectImageUrls(style, this.imageUrls);
    while (this.imageUsers.length < this.imageUrls.size) this.imageUsers.push(subject);
  }

  private emptyList(kind: string): MatchedBlocks {
    return getOrInsert(this.emptyLists, kind, () => new MatchedBlocks());
  }
}

/** OPTIMIZATION: resets select `*::before` and `::marker` on every element, and nearly none of them has a box. */
function selectGenerated(matches: readonly Candidate[], style: ComputedStyle): Candidate[] {
  let hasBefore = false;
  let hasAfter = false;
  for (const { selector, entry } of matches) {
    if (selector.pseudoElement === 'before') hasBefore ||= entry.block.summary.setsContent;
    else if (selector.pseudoElement === 'after') hasAfter ||= entry.block.summary.setsContent;
  }
  return matches.filter(({ selector: { pseudoElement } }) => {
    if (pseudoElement === 'before') return hasBefore;
    if (pseudoElement === 'after') return hasAfter;
    return pseudoElement === 'marker'
      ? hasBefore || hasAfter || style.display.endsWith('list-item')
      : pseudoElement !== null;
  });
}
