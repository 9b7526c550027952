/** Every type that a grammar in data/properties.json may name: `<bg-size>` is `bgSize`. */
export { color, foregroundColor } from '../color/parse-color.js';
export * from './alignment.js';
export * from './animation.js';
export * from './border.js';
export * from './box.js';
export * from './content.js';
export * from './display.js';
export * from './effects.js';
export * from './font.js';
export * from './grid.js';
export * from './image.js';
export * from './numeric.js';
export * from './position.js';
export * from './shape.js';
export * from './text.js';
export * from './transform.js';
export * from './url.js';
