export * from '../../css/values/computed/color.js';
