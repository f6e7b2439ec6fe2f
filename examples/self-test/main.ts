import { selfTest } from 'noisetile';

const progress = document.querySelector('progress')!;
const status = document.querySelector('[role=status]')!;
const button = document.querySelector('button')!;
const report = document.querySelector('pre')!;

const { ok, text } = await selfTest({ onProgress: (done) => (progress.value = done) });

progress.remove();
status.className = ok ? 'passed' : 'failed';
status.textContent = ok
  ? 'This device agrees with the CPU.'
  : 'Some checks failed. Please paste the report into a bug.';
report.textContent = text;

button.disabled = false;
button.addEventListener('click', async () => {
  getSelection()?.selectAllChildren(report);
  try {
    await navigator.clipboard.writeText(text);
    button.textContent = 'Copied';
  } catch {
    // A phone that opens the page over plain HTTP has no clipboard API.
    button.textContent = 'Selected: copy it by hand';
  }
});
