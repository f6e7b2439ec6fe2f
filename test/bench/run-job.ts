// The process of one job: index.ts starts it, and gets the result as a message.
import type { Section } from './section.js';

const [url, index, settings] = process.argv.slice(2);
const section: Section = (await import(url)).default;
const result = await section.jobs(JSON.parse(settings))[Number(index)]();
process.send?.(result, () => process.exit());
