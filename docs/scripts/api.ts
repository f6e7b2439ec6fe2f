// Writes docs/api.md from the exports of each entry point and their doc comments.
import { writeFileSync } from 'node:fs';
import { apiReference } from './api-reference.js';

writeFileSync(new URL('../api.md', import.meta.url), apiReference());
