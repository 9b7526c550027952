import type { Job } from '../../base/job.js';
import { matchesMedia, type MediaEnvironment } from '../../css/conditions/media.js';
import type { Group, GroupRule, PlacedProblem } from '../../css/rules/style-sheet.js';
import type { Layer } from './layer.js';
import type { LoadedSheet } from './load.js';

/** A sheet in its place in the cascade of one render. */
export interface AppliedSheet extends LoadedSheet {
  /** By group id: the layer of the group's rules, or null if its conditions do not hold. */
  readonly layers: readonly (Layer | null)[];
}

/** Decides the conditions of sheets, declares their layers, reports their problems and lists them in cascade order. */
export class SheetApplier {
  readonly applied: AppliedSheet[] = [];

  constructor(
    private readonly media: MediaEnvironment,
    private readonly job: Job,
  ) {}

  apply(loaded: LoadedSheet, outerLayer: Layer): void {
    const layers: (Layer | null)[] = [];
    for (const group of loaded.sheet.groups) {
      const outer = group.parent ? layers[group.parent.id] : outerLayer;
      layers.push(outer && this.enter(group, outer, loaded));
    }
    this.applied.push({ ...loaded, layers });
    for (const { problem, offset, group, waitsForMatch } of loaded.sheet.problems) {
      const matters = problem.code === 'unsupported-css' ? layers[group.id] !== null : !isGuarded(group);
      if (matters && !waitsForMatch) this.job.diagnostics.warn(problem.code, problem.message, loaded.locate(offset));
    }
  }

  private enter(group: Group, outer: Layer, loaded: LoadedSheet): Layer | null {
    const { rule } = group;
    if (rule.kind === 'layer') return outer.declare(rule.name);
    if (rule.kind === 'import') {
      const imported = loaded.imports.get(group);
      const layer = imported !== undefined && rule.layer ? outer.declare(rule.layer) : outer;
      if (imported) this.apply(imported, layer);
      return null;
    }
    if (!this.holds(rule, loaded)) return null;
    if (rule.kind === 'error') {
      this.job.diagnostics.info(
        'error-fallback',
        '@error applies, because part of its style sheet was dropped.',
        loaded.locate(group.offset),
      );
    } else if (rule.kind === 'else') {
      this.job.diagnostics.info(
        'else-fallback',
        `@else applies, because the @${rule.previous.kind} before it is false.`,
        loaded.locate(group.offset),
      );
    }
    return outer;
  }

  private holds(rule: GroupRule, loaded: LoadedSheet): boolean {
    switch (rule.kind) {
      case 'media':
        return matchesMedia(rule.queries, this.media);
      case 'supports':
        return rule.holds;
      case 'else':
        return !this.holds(rule.previous, loaded);
      case 'error':
        return loaded.sheet.problems.some(triggersError) || [...loaded.imports.values()].includes(null);
      default:
        return rule.kind !== 'never';
    }
  }
}

function isWithin(group: Group | null, test: (rule: GroupRule) => boolean): boolean {
  return group !== null && (test(group.rule) || isWithin(group.parent, test));
}

/** Behind a false `@supports`, the author already knows that it may not parse. */
function isGuarded(group: Group): boolean {
  return isWithin(group, (rule) => rule.kind === 'supports' && !rule.holds);
}

function triggersError({ group }: PlacedProblem): boolean {
  return !isGuarded(group) && !isWithin(group, ({ kind }) => kind === 'error');
}
