#!/usr/bin/env node
import { main } from './main.js';

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const code = await main(process.argv.slice(2));
// Exit once the output is flushed. The browser and the threads are ended on the way out.
process.stderr.write('', () => process.stdout.write('', () => process.exit(code)));
