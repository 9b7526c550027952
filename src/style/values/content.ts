export * from '../../css/values/computed/content.js';
