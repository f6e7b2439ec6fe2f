import { FIRST } from './model/starters.js';
import { createStore } from './model/store.js';
import { connectAddress } from './ui/address.js';
import { el, fill } from './ui/dom.js';
import { createEditor } from './ui/editor/editor.js';
import { createFacts } from './ui/facts/facts.js';
import { createProbe } from './ui/facts/probe.js';
import { connectFiles } from './ui/files.js';
import { createGallery } from './ui/gallery.js';
import { createHeader } from './ui/header.js';
import { connectHistory } from './ui/keys.js';
import { createNotices } from './ui/notices.js';
import { createStage } from './ui/stage.js';

const store = createStore(FIRST.design);
const notices = createNotices();
const address = connectAddress(store, notices);
// Before anything is drawn, so that a link never shows the preset first.
await address.start();
if (!store.state.problem) store.forgetHistory();

connectHistory(store);
const probe = createProbe(store);

fill(
  document.body,
  createHeader(store, notices, () => void address.copy()),
  connectFiles(store, notices),
  el(
    'main',
    {},
    createGallery(store),
    createStage(store, probe.show),
    createEditor(store),
    createFacts(store, probe.element),
  ),
);
