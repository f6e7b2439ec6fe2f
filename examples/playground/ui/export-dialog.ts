import { factsOf } from '../model/design.js';
import { goodMap, type State } from '../model/state.js';
import { startRemote, type Remote } from '../work/remote.js';
import { el, fill } from './dom.js';
import { download } from './download.js';
import { choicesOf, requestOf, SIZES, type Setting, type Settings } from './export-settings.js';
import { brief, messageOf } from './text.js';
import { button, openDialog, segments } from './widgets.js';

const LABELS: Settings = {
  what: 'Export',
  format: 'Format',
  bits: 'Depth',
  size: 'Size',
  frames: 'Frames',
  supersample: 'Anti-aliasing',
  dither: 'Dither',
  mips: 'Mipmaps',
};

/** The user's last choices, kept from one export to the next. */
const wishes = new Map([
  ['frames', '32'],
  ['mips', 'on'],
]);

/** Bakes the design to a file in a worker of its own, which cancelling ends. */
export function openExportDialog(state: State): void {
  const settings = {} as Settings;
  // A size that suits a map is too much for a loop.
  const slot = (key: Setting) => (key === 'size' && settings.what in SIZES ? `${settings.what} size` : key);
  const progress = el('progress', { 'aria-label': 'Export progress', value: 0, hidden: true });
  const status = el('p', { class: 'faint', role: 'status' }, caveatOf(state));
  const start = button('Download', () => (remote ? remote.stop() : void run()), undefined, 'primary');
  let remote: Remote | undefined;

  const rows = (Object.keys(LABELS) as Setting[]).map((key) => {
    const control = segments(LABELS[key], (value) => {
      wishes.set(slot(key), value);
      update();
    });
    return {
      key,
      control,
      element: el('div', { class: 'setting' }, el('span', {}, LABELS[key]), control.element),
    };
  });
  const form = el('fieldset', { class: 'body' }, ...rows.map(({ element }) => element));

  /** Each setting depends on those above it. A wish that is not on offer gives way to a modest choice. */
  function update(): void {
    for (const { key, control, element } of rows) {
      const choices = choicesOf(key, settings, state);
      const wished = choices.find(({ value }) => value === wishes.get(slot(key)));
      settings[key] = (wished ?? choices[key === 'size' ? 2 : 0])?.value ?? '';
      element.hidden = !choices.length;
      control.show(settings[key], choices);
    }
  }

  function setBusy(busy: boolean, text: string): void {
    [form.disabled, progress.hidden, progress.value, status.textContent] = [busy, !busy, 0, text];
    start.classList.toggle('primary', !busy);
    fill(start, busy ? 'Cancel' : 'Download');
  }

  async function run(): Promise<void> {
    remote = startRemote();
    setBusy(true, 'Baking…');
    try {
      const file = await remote.run(
        'exportFile',
        requestOf(settings, state),
        (done) => (progress.value = done),
      );
      download(file);
      setBusy(
        false,
        `Saved ${file.name}, ${file.size < 1e6 ? `${brief(file.size / 1e3)} kB` : `${brief(file.size / 1e6)} MB`}.`,
      );
    } catch (error) {
      setBusy(false, messageOf(error));
    }
    remote.stop();
    remote = undefined;
  }

  update();
  openDialog('Export', 'export', form, el('footer', {}, progress, status, start)).addEventListener(
    'close',
    () => remote?.stop(),
  );
  start.focus();
}

function caveatOf(state: State): string {
  if (state.problem) return 'The recipe has an error. This exports its last valid state.';
  const { tiles } = factsOf(goodMap(state));
  const seams = [...'xyzw'].filter((_, axis) => tiles[axis] === false);
  return seams.length ? `This map has a seam along ${seams.join(' and ')}.` : 'Seamless at every size.';
}
