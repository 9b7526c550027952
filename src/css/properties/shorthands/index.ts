/** Every expander that data/properties.json may name: `"expand": "any-order"` is `anyOrder`. */
export * from './border.js';
export * from './flex.js';
export * from './font.js';
export * from './general.js';
export * from './grid.js';
export * from './layers.js';
export * from './text.js';
