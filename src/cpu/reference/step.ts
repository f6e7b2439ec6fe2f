export * from '../../reference/step.js';
