import { followClipboard } from './clipboard.js';
import { showControls, showSnapshots, showTime } from './controls.js';
import { showCrashes } from './crashes.js';
import { pause, run } from './device.js';
import { look } from './events.js';
import './files.js';
import { watch } from './frames.js';
import { inspect } from './inspector.js';
import './keys.js';
import { addLog, showApps } from './log.js';
import { element, onChange } from './page.js';
import { showMissing, showProcesses, showTasks } from './panels.js';
import { display, input, setDisplay, showFrame } from './screen.js';

const LOOK_INTERVAL_MILLIS = 300;
/** A tunnel that has broken may come back. */
const GONE_INTERVAL_MILLIS = 3000;

const chooser = element('display', HTMLSelectElement);
const night = element('night', HTMLElement);
const tabs = [...document.querySelectorAll('button[role=tab]')];
/** @type {import('./events.js').Display[]} */
let displays = [];
let watching = new AbortController();

/** A page that nobody sees neither looks nor watches, and so costs the device nothing. */
async function follow() {
  for (;;) {
    const seen = document.hidden ? undefined : await look().catch(() => null);
    if (seen !== undefined) setGone(seen === null);
    if (seen) show(seen);
    await pause(seen === null ? GONE_INTERVAL_MILLIS : LOOK_INTERVAL_MILLIS);
  }
}

function watchScreen() {
  watching.abort();
  watching = new AbortController();
  if (!document.hidden && !document.body.classList.contains('gone')) watch(display.id, watching.signal, showFrame);
}

/** @param {import('./events.js').Look} seen */
function show({ log, snapshots, time, overview, state }) {
  addLog(log);
  showSnapshots(snapshots);
  showTime(time);
  document.body.classList.toggle('booting', !overview);
  showTasks(overview?.tasks ?? []);
  showProcesses(overview?.processes ?? []);
  if (!overview || !state) return;
  night.setAttribute('aria-pressed', String(overview.night));
  displays = overview.displays;
  showDisplays(displays.map(({ id }) => id));
  choose(display.id);
  showControls(state.controls);
  showApps(state.apps);
  showMissing({ apps: state.apps, missing: state.missing });
  showCrashes(overview.crashes, state.hangs);
  followClipboard(state.clip);
}

const showDisplays = onChange((/** @type {number[]} */ ids) => {
  chooser.replaceChildren(...ids.map((id) => new Option(`Display ${id}`, String(id), false, id === display.id)));
  chooser.hidden = ids.length < 2;
});

/** @param {number} wanted */
function choose(wanted) {
  const before = display.id;
  setDisplay(displays.find(({ id }) => id === wanted) ?? displays[0]);
  if (display.id === before) return;
  element('screenshot', HTMLAnchorElement).href = `screenshot.png?${display.id}`;
  watchScreen();
}

/**
 * The log and the cards can still be read.
 * @param {boolean} gone
 */
function setGone(gone) {
  if (gone === document.body.classList.contains('gone')) return;
  document.body.classList.toggle('gone', gone);
  for (const id of ['buttons', 'panels']) element(id, HTMLElement).inert = gone;
  element('gone', HTMLElement).hidden = !gone;
  watchScreen();
}

/** @param {Element} chosen */
function openTab(chosen) {
  for (const tab of tabs) {
    tab.setAttribute('aria-selected', String(tab === chosen));
    element(tab.getAttribute('aria-controls') ?? '', HTMLElement).hidden = tab !== chosen;
  }
  inspect(chosen.id === 'inspect-tab');
}

for (const tab of tabs) tab.addEventListener('click', () => openTab(tab));
for (const button of document.querySelectorAll('[data-key]')) {
  button.addEventListener('click', () => input('keyevent', button.getAttribute('data-key') ?? ''));
}
element('rotate', HTMLElement).addEventListener('click', () =>
  run('wm', 'user-rotation', '-d', display.id, 'lock', display.rotation === 0 ? 1 : 0));
night.addEventListener('click', () => run('cmd', 'uimode', 'night', night.getAttribute('aria-pressed') === 'true' ? 'no' : 'yes'));
chooser.addEventListener('change', () => choose(Number(chooser.value)));
document.addEventListener('visibilitychange', watchScreen);

watchScreen();
void follow();
