import type { Diagnostics } from '../../base/diagnostics.js';
import type { Declaration } from '../../css/rules/declaration.js';
import { excerpt } from '../../css/rules/problem.js';
import { hasNonFiniteMath } from '../../css/values/quantity.js';
import type { CustomProperties } from '../variables/custom-properties.js';
import { parseSubstituted } from '../variables/substitution.js';
import type { MatchedBlocks } from './matched-blocks.js';

/**
 * Leaves out the `@error` blocks whose rules have no failing declaration. Failure is judged with no `@error` block
 * applied, so that a fallback cannot undo its own cause.
 */
export function settleErrorBlocks(
  blocks: MatchedBlocks,
  customPropertiesOf: (blocks: MatchedBlocks) => CustomProperties,
  diagnostics: Diagnostics,
): MatchedBlocks {
  const custom = customPropertiesOf(blocks.filter(({ block }) => block.guard === null));
  return blocks.filter(({ block: { guard }, locate }) => {
    if (!guard) return true;
    const cause = guard.blocks
      .flat()
      .flatMap(({ declarations }) => declarations)
      .find((declaration) => fails(declaration, custom));
    if (cause)
      diagnostics.info(
        'error-fallback',
        `@error applies, because ${excerpt(cause.text)} failed.`,
        locate?.(guard.offset),
      );
    return cause !== undefined;
  });
}

function fails(declaration: Declaration, custom: CustomProperties): boolean {
  if (declaration.kind === 'dropped') return declaration.hasFailed;
  if (declaration.kind === 'parsed') return hasNonFiniteMath(declaration.value);
  const substitution = custom.substitute(declaration);
  if (!substitution.value || hasNonFiniteMath(substitution.value.tokens)) return true;
  if (declaration.kind === 'custom') return !custom.accepts(declaration.name, substitution.value);
  return parseSubstituted(declaration, substitution).hasFailed;
}
