export * from '../../css/values/computed/font.js';
