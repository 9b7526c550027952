import type { Job } from '../../base/job.js';
import type { MediaEnvironment } from '../../css/conditions/media.js';
import type { LonghandDeclaration } from '../../css/properties/longhand.js';
import type { Declaration } from '../../css/rules/declaration.js';
import type { SelectorMatcher } from '../../css/selectors/match.js';
import type { Element } from '../../dom/nodes.js';
import { computeStyle, type StyleEnvironment } from '../compute/compute-style.js';
import type { ComputedStyle } from '../computed-style.js';
import { INITIAL_STYLE } from '../derive.js';
import type { PageSheets } from '../sheets.js';
import type { PseudoElement } from '../styled-document.js';
import { CustomProperties, type VariableContext } from '../variables/custom-properties.js';
import { parseSubstituted } from '../variables/substitution.js';
import { finalKeyframes } from './animations.js';
import { cascadedValues } from './cascaded-values.js';
import type { ContainerQueries } from './container-queries.js';
import { settleErrorBlocks } from './error-blocks.js';
import type { CascadeEntry, MatchedBlocks } from './matched-blocks.js';
import { FailureReporter, reportProblems } from './report.js';
import type { StyleNode } from './style-node.js';

/** An element or pseudo-element, with the blocks that it matches. */
export interface Subject {
  readonly element: Element;
  readonly pseudo: PseudoElement | null;
  readonly lang: string;
  readonly blocks: MatchedBlocks;
}

/** What is fixed during one pass over a document. */
export interface StylePass {
  readonly job: Job;
  readonly media: MediaEnvironment;
  readonly sheets: PageSheets;
  readonly matcher: SelectorMatcher;
  readonly containers: ContainerQueries;
}

/** Turns matched blocks into a computed style: `@error`, custom properties, the cascade, then animations. */
export class StyleBuilder {
  private readonly failures: FailureReporter;
  private readonly variables: VariableContext;

  constructor(
    private readonly pass: StylePass,
    public environment: StyleEnvironment,
  ) {
    const { job, media, sheets, matcher } = pass;
    this.failures = new FailureReporter(job.diagnostics);
    this.variables = {
      job,
      media,
      matcher,
      registrations: sheets.properties,
      failures: this.failures,
      environment: () => this.environment,
      depth: 0,
      bulkTokens: 0,
    };
  }

  build(subject: Subject, parent: StyleNode | null): StyleNode {
    const { diagnostics } = this.pass.job;
    let { blocks } = subject;
    if (blocks.hasErrorBlock) {
      const customPropertiesOf = (plain: MatchedBlocks): CustomProperties =>
        this.compute(subject, plain, parent, null, true).custom;
      blocks = settleErrorBlocks(blocks, customPropertiesOf, diagnostics);
    }
    const node = this.compute(subject, blocks, parent, null, false);
    if (this.pass.sheets.keyframes.size === 0 || node.style.display === 'none') return node;
    const frames = finalKeyframes(node.style, this.pass.sheets.keyframes, diagnostics);
    for (const frame of frames) {
      if (frame.locate) reportProblems(frame.block, frame.locate, diagnostics);
      blocks = blocks.with(frame);
    }
    return frames.length === 0 ? node : this.compute(subject, blocks, parent, null, false);
  }

  /**
   * A registered custom property needs the element's own font, and `revert` its own writing mode, before either is
   * computed. The parent's stands in, and if that proves wrong the style is computed again from this `draft`.
   */
  private compute(
    subject: Subject,
    blocks: MatchedBlocks,
    parent: StyleNode | null,
    draft: ComputedStyle | null,
    isQuiet: boolean,
  ): StyleNode {
    const { element, pseudo, lang } = subject;
    const assumed = draft ?? parent?.style ?? INITIAL_STYLE;
    const custom = new CustomProperties(this.variables, parent?.custom ?? null, blocks.customSteps, element, assumed);
    let usesFlow = false;
    const declarations = cascadedValues(blocks, {
      pseudo,
      flow: () => ((usesFlow = true), assumed),
      resolve: (declaration, entry) => this.resolve(declaration, isQuiet ? null : entry, custom),
    });
    const container = parent?.container ?? null;
    const style = computeStyle(
      {
        declarations,
        parent: parent?.style ?? null,
        layoutParent: parent?.boxStyle ?? null,
        element,
        pseudo,
        lang,
        containerSize: (axis) => this.pass.containers.sizeAlong(axis, container),
      },
      this.environment,
    );
    const isStale = (usesFlow && !haveSameFlow(style, assumed)) || (custom.usesStyle && !haveSameFont(style, assumed));
    if (isStale && !draft) return this.compute(subject, blocks, parent, style, isQuiet);
    custom.style = style;
    return {
      style,
      custom,
      boxStyle: style.display === 'contents' && parent ? parent.boxStyle : style,
      container,
      children: new Map(),
    };
  }

  private resolve(
    declaration: Declaration,
    reportTo: CascadeEntry | null,
    custom: CustomProperties,
  ): readonly LonghandDeclaration[] {
    const { longhands, failure } = parseSubstituted(declaration, custom.substitute(declaration));
    if (failure && reportTo) this.failures.report(failure, declaration, reportTo);
    return longhands;
  }
}

function haveSameFlow(a: ComputedStyle, b: ComputedStyle): boolean {
  return a.writingMode === b.writingMode && a.direction === b.direction;
}

function haveSameFont(a: ComputedStyle, b: ComputedStyle): boolean {
  return a.fontSize === b.fontSize && a.fontFamily === b.fontFamily && a.lineHeight === b.lineHeight;
}
