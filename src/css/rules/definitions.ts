import { parseCounterStyleRule } from '../descriptors/counter-style.js';
import { parseFontFaceRule } from '../descriptors/font-face.js';
import { parseFontFeatureValuesRule, type FeatureValueBlock } from '../descriptors/font-feature-values.js';
import { parsePropertyRule } from '../descriptors/property.js';
import type { ComponentValue } from '../syntax/component-value.js';
import { parseComponentValues, trimWhitespace } from '../syntax/parse-values.js';
import type { RawItem } from '../syntax/rule-reader.js';
import { Tokenizer } from '../syntax/tokenizer.js';
import { DeclarationBlock } from './declaration-block.js';
import { splitDeclaration } from './declaration-syntax.js';
import { parseKeyframeOffsets, parseKeyframesName } from './preludes.js';
import { tooDeep, unsupported } from './problem.js';
import { headOf, type SheetBuilder } from './sheet-builder.js';
import type { Group } from './style-sheet.js';

interface Descriptor {
  readonly name: string;
  readonly value: readonly ComponentValue[];
  readonly item: RawItem;
}

/** Reads `@font-face`, `@font-feature-values`, `@counter-style` or `@property`. */
export function readDescriptorRule(sheet: SheetBuilder, item: RawItem, group: Group): void {
  const prelude = trimWhitespace(parseComponentValues(item.text));
  if (item.name === 'font-face' && prelude.length > 0)
    return sheet.reject(item, group, 'Nothing may stand before its block');
  const report = (descriptor: Descriptor | null, status: 'invalid' | 'unsupported', reason: string): void => {
    const subject = descriptor?.item ?? item;
    if (status === 'invalid') sheet.reject(subject, group, reason);
    else sheet.report(unsupported(headOf(subject), reason), subject, group);
  };
  if (item.name === 'font-feature-values') {
    const rule = parseFontFeatureValuesRule(prelude, readFeatureValueBlocks(sheet, group), sheet.context, report);
    if (rule) sheet.define({ kind: 'font-feature-values', rule }, item, group);
    return;
  }
  const descriptors = readDescriptors(sheet, group);
  if (item.name === 'font-face') {
    const rule = parseFontFaceRule(descriptors, sheet.context, report);
    if (rule) sheet.define({ kind: 'font-face', rule }, item, group);
  } else if (item.name === 'counter-style') {
    const rule = parseCounterStyleRule(prelude, descriptors, sheet.context, report);
    if (rule) sheet.define({ kind: 'counter-style', rule }, item, group);
  } else {
    const rule = parsePropertyRule(prelude, descriptors, sheet.context, report);
    if (rule) sheet.define({ kind: 'property', rule }, item, group);
  }
}

/** https://drafts.csswg.org/css-fonts-4/#font-feature-values-syntax. The names that it defines keep their case. */
function readFeatureValueBlocks(sheet: SheetBuilder, group: Group): FeatureValueBlock<Descriptor>[] {
  const blocks: FeatureValueBlock<Descriptor>[] = [];
  const withNameAsWritten = (descriptor: Descriptor): Descriptor => ({
    ...descriptor,
    name: new Tokenizer(descriptor.item.text).consumeName(),
  });
  sheet.reader.readBlock('declarations', (item) => {
    if (item.hasBlock)
      blocks.push({ name: item.name, declarations: readDescriptors(sheet, group).map(withNameAsWritten) });
    else if (!/^font-display\s*:/i.test(item.text))
      sheet.reject(item, group, 'Only blocks such as @styleset may stand here');
  });
  return blocks;
}

function readDescriptors(sheet: SheetBuilder, group: Group): Descriptor[] {
  const descriptors: Descriptor[] = [];
  sheet.reader.readBlock('declarations', (item) => {
    if (item.flaw === 'too-deep') return sheet.report(tooDeep(item.text), item, group);
    const parts = item.kind === 'declaration' ? splitDeclaration(parseComponentValues(item.text)) : null;
    if (parts && !parts.important) descriptors.push({ name: parts.name, value: parts.value, item });
    else sheet.reject(item, group, 'A descriptor is a name, a colon and a value, without !important');
  });
  return descriptors;
}

/** https://drafts.csswg.org/css-animations-1/#keyframes */
export function readKeyframes(sheet: SheetBuilder, item: RawItem, group: Group): void {
  const name = parseKeyframesName(parseComponentValues(item.text));
  if (name === null) return sheet.reject(item, group, 'It needs one name');
  const frames: { offsets: number[]; block: DeclarationBlock }[] = [];
  sheet.reader.readBlock('rules', (frame) => {
    const offsets = frame.kind === 'qualified-rule' ? parseKeyframeOffsets(parseComponentValues(frame.text)) : null;
    if (!offsets) return sheet.reject(frame, group, 'A keyframe begins with "from", "to" or percentages');
    const block = new DeclarationBlock();
    frames.push({ offsets, block });
    sheet.reader.readBlock('declarations', (inner) => {
      if (inner.kind === 'declaration') sheet.addDeclaration(block, inner, group);
      else sheet.reject(inner, group, 'A keyframe cannot hold rules');
    });
  });
  sheet.define({ kind: 'keyframes', rule: { name, offset: item.offset, frames } }, item, group);
}
