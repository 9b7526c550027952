export * from '../../css/values/computed/grid.js';
