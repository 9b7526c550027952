export * from '../../css/values/computed/effects.js';
