export * from '../../reference/tape.js';
