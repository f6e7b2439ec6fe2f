import { expect, test, vi } from 'vitest';
import { createProgressBar } from '../../src/cli/progress.js';

test('on a terminal the bar redraws one line, fits its width, and wipes itself', () => {
  vi.stubEnv('TERM', 'xterm');
  const written = [];
  let time = 0;
  const bar = createProgressBar(
    { isTTY: true, columns: 48, write: (text) => written.push(text) },
    () => time,
  );
  const onProgress = bar.follow('textures/marble-color.png');
  onProgress(0.01);
  time = 3000;
  onProgress(0.25);
  bar.clear();
  expect(written.join('').split('\r\x1b[K')).toEqual([
    '',
    '░░░░░░░░░░░░░░░░░░░░   0%  textures/marble-colo',
    '█████░░░░░░░░░░░░░░░  25%  9 s left  textures/m',
    '',
  ]);
});
