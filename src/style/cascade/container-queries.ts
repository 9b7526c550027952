import type { Size } from '../../base/geometry.js';
import { evaluateCondition, type Truth } from '../../css/conditions/condition.js';
import type { ContainerQuery, ContainerTest } from '../../css/conditions/container.js';
import { evaluateFeature, sizeFeature } from '../../css/conditions/feature.js';
import type { ContainerRule } from '../../css/rules/style-sheet.js';
import type { Element } from '../../dom/nodes.js';
import type { ComputedStyle } from '../computed-style.js';
import type { StyleEnvironment } from '../compute/compute-style.js';
import type { ContainerSizes } from '../styled-document.js';
import type { QueryContainer, StyleNode } from './style-node.js';

export type ContainerAxis = 'width' | 'height' | 'inline' | 'block';

/** Answers `@container` and container units from the sizes of the previous layout. */
export class ContainerQueries {
  readonly queried: Set<Element> = new Set();

  constructor(private readonly sizes: ContainerSizes) {}

  /** `parent` is the node of the parent element, or of the element that originates a pseudo-element. */
  matches(innermost: ContainerRule, parent: StyleNode | null, environment: StyleEnvironment): boolean {
    for (let rule: ContainerRule | null = innermost; rule; rule = rule.outer) {
      if (!parent || !rule.queries.some((query) => this.holds(query, parent, environment))) return false;
    }
    return true;
  }

  /** https://drafts.csswg.org/css-conditional-5/#container-lengths */
  sizeAlong(axis: ContainerAxis, nearest: QueryContainer | null): number | null {
    for (let container = nearest; container; container = container.outer) {
      const side = physicalAxis(axis, container.style);
      if (isContained(side, container.style)) return this.sizeOf(container)?.[side] ?? null;
    }
    return null;
  }

  /** https://drafts.csswg.org/css-conditional-5/#container-rule */
  private holds(query: ContainerQuery, parent: StyleNode, environment: StyleEnvironment): boolean {
    if (query.hasUnknownTest) return false;
    let container: QueryContainer | null = null;
    if (query.name !== null || query.sizeFeatures.length > 0) {
      container = parent.container;
      while (container && !canAnswer(container.style, query)) container = container.outer;
      if (!container) return false;
    }
    const evaluate = (test: ContainerTest): Truth => {
      if (test.kind === 'style') return (container ?? parent).custom.satisfies(test.condition);
      const size = container && this.sizeOf(container);
      if (!container || !size) return null;
      const { fontSize } = container.style;
      const bases = { fontSize, rootFontSize: environment.root?.fontSize ?? fontSize, viewport: environment.viewport };
      return evaluateFeature(
        test.feature,
        sizeFeature(physicalFeature(test.feature.name, container.style), size),
        bases,
      );
    };
    return query.condition === null || evaluateCondition(query.condition, evaluate) === true;
  }

  private sizeOf({ element }: QueryContainer): Size | undefined {
    this.queried.add(element);
    return this.sizes.get(element);
  }
}

function canAnswer(style: ComputedStyle, { name, sizeFeatures }: ContainerQuery): boolean {
  if (name !== null && !style.containerName.includes(name)) return false;
  return sizeFeatures.every((feature) => isContained(physicalFeature(feature, style), style));
}

function isContained(feature: string, style: ComputedStyle): boolean {
  return (
    style.containerType === 'size' ||
    (style.containerType === 'inline-size' && feature === physicalAxis('inline', style))
  );
}

function physicalFeature(name: string, style: ComputedStyle): string {
  if (name === 'inline-size') return physicalAxis('inline', style);
  return name === 'block-size' ? physicalAxis('block', style) : name;
}

function physicalAxis(axis: ContainerAxis, { writingMode }: ComputedStyle): 'width' | 'height' {
  if (axis === 'width' || axis === 'height') return axis;
  return (axis === 'inline') === (writingMode === 'horizontal-tb') ? 'width' : 'height';
}
