export * from '../../css/values/computed/image.js';
