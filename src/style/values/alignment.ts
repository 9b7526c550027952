export * from '../../css/values/computed/alignment.js';
