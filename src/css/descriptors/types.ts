/** Every type that a grammar in data/descriptors.json may name. */
export { featureTagValue, variationTagValue } from '../values/font.js';
export * from './counter-style-values.js';
export * from './font-face-values.js';
export * from './syntax-string.js';
