import { factsOf, imageSeamsOf } from '../model/design.js';
import { finishedMap } from '../model/material.js';
import { goodMap, type State } from '../model/state.js';
import { startRemote, type Remote } from '../work/remote.js';
import { el, fill } from './dom.js';
import { download } from './download.js';
import {
  choicesOf,
  mapsOf,
  requestOf,
  sizeOf,
  SIZES,
  type Setting,
  type Settings,
} from './export-settings.js';
import { brief, messageOf } from './text.js';
import { button, openDialog, segments } from './widgets.js';

const LABELS: Settings = {
  what: 'Export',
  format: 'Format',
  bits: 'Depth',
  size: 'Size',
  shape: 'Shape',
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
  const status = el('p', { class: 'faint', role: 'status' });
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
    status.textContent = caveatOf(settings, state);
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

/** What the user should know of the files before asking for them. */
function caveatOf(settings: Settings, state: State): string {
  if (state.problem) return 'The recipe has an error. This exports its last valid state.';
  const maps = mapsOf(settings, state).map((map) => finishedMap(state.good, map));
  const seams = [...'xyzw'].filter((name, axis) =>
    maps.some((map) => factsOf(map).tiles[axis] === false || imageSeamsOf(map).includes(name)),
  );
  const { content, range } = factsOf(goodMap(state));
  const holdsIntegers =
    settings.bits === '8' || (settings.bits === '16' && !/exr|ktx2|layers/.test(settings.format));
  const isStretched = maps.length === 1 && content === 'data' && holdsIntegers && String(range) !== '0,1';
  const isWhole = settings.what === 'engine' || (maps.length > 1 && state.good.isMaterial);
  const hasDeepHeight = isWhole && state.good.maps.height && settings.format !== 'gltf';
  return [
    `${sizeOf(settings).join(' × ')} texels,`,
    seams.length ? `with a seam along ${seams.join(' and ')}.` : 'seamless.',
    isStretched ? `Black stands for ${brief(range[0])} and white for ${brief(range[1])}.` : '',
    hasDeepHeight ? 'The height has 16 bits or more.' : '',
  ].join(' ');
}
