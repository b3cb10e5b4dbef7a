import { chunks, install, run } from './device.js';
import { element } from './page.js';
import { addLog, clearLog, showProcesses, showTasks } from './panels.js';
import { input, setDisplay, watch } from './screen.js';

/**
 * @typedef {object} Overview
 * @property {boolean} night
 * @property {import('./screen.js').Display[]} displays
 * @property {import('./panels.js').Task[]} tasks
 * @property {import('./panels.js').Process[]} processes
 */

const RETRY_MILLIS = 500;

const chooser = element('display', HTMLSelectElement);
const apk = element('apk', HTMLInputElement);
/** @type {Overview} */
let overview = { night: false, displays: [], tasks: [], processes: [] };
let displayId = 0;
let streams = new AbortController();

/** Opens the streams anew. A page that nobody sees has none, and so costs the device nothing. */
function connect() {
  streams.abort();
  streams = new AbortController();
  if (document.hidden) return;
  const { signal } = streams;
  // The screen's stream also ends when the framework restarts, which is no reason to give up.
  const follow = async () => {
    await watch(displayId, signal).catch(() => {});
    if (!signal.aborted) setTimeout(follow, RETRY_MILLIS);
  };
  void follow();
  void readEvents(signal).catch(() => {}).then(() => signal.aborted || sayGone());
}

/** @param {AbortSignal} signal */
async function readEvents(signal) {
  const decoder = new TextDecoder();
  let rest = '';
  clearLog();
  for await (const chunk of chunks('events', signal)) {
    const lines = (rest + decoder.decode(chunk, { stream: true })).split('\n');
    rest = lines.pop() ?? '';
    addLog(lines.filter((line) => /^\d/.test(line)).map(logLineOf));
    const state = lines.filter((line) => line.startsWith('{')).pop();
    if (state) show(JSON.parse(state));
  }
}

/** @param {string} fields */
function logLineOf(fields) {
  const [time, pid, thread, level, tag, ...text] = fields.split('\0');
  return { level, text: `${time} ${pid.padStart(5)} ${thread.padStart(5)} ${level} ${tag}: ${text.join(' ')}` };
}

/** @param {Overview} next */
function show(next) {
  overview = next;
  showTasks(next.tasks);
  showProcesses(next.processes);
  element('night', HTMLElement).setAttribute('aria-pressed', String(next.night));
  chooser.replaceChildren(...next.displays.map(({ id }) => new Option(`Display ${id}`, String(id), false, id === displayId)));
  chooser.hidden = next.displays.length < 2;
  const shown = next.displays.find(({ id }) => id === displayId);
  if (shown) setDisplay(shown);
  else choose(0);
}

/** @param {number} id */
function choose(id) {
  displayId = id;
  element('screenshot', HTMLAnchorElement).href = `screenshot.png?${id}`;
  connect();
}

function sayGone() {
  streams.abort();
  document.body.classList.add('gone');
  for (const part of document.querySelectorAll('main, aside')) part.setAttribute('inert', '');
  element('gone', HTMLElement).hidden = false;
}

for (const button of document.querySelectorAll('[data-key]')) {
  button.addEventListener('click', () => input('keyevent', button.getAttribute('data-key') ?? ''));
}
element('rotate', HTMLElement).addEventListener('click', () =>
  run('wm', 'user-rotation', 'lock', overview.displays[0]?.rotation === 0 ? 1 : 0));
element('night', HTMLElement).addEventListener('click', () =>
  run('cmd', 'uimode', 'night', overview.night ? 'no' : 'yes'));
element('install', HTMLElement).addEventListener('click', () => apk.click());
chooser.addEventListener('change', () => choose(Number(chooser.value)));

/** @param {FileList | null | undefined} files */
async function installAll(files) {
  for (const file of [...(files ?? [])]) await install(file);
}

apk.addEventListener('change', () => installAll(apk.files).then(() => (apk.value = '')));
document.addEventListener('dragover', (event) => {
  event.preventDefault();
  document.body.classList.add('dropping');
});
document.addEventListener('dragleave', () => document.body.classList.remove('dropping'));
document.addEventListener('drop', (event) => {
  event.preventDefault();
  document.body.classList.remove('dropping');
  void installAll(event.dataTransfer?.files);
});

document.addEventListener('visibilitychange', connect);
connect();
