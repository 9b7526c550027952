export * from '../../css/values/computed/length.js';
