import { element, make, onChange } from './page.js';

/** @typedef {import('./events.js').Line} Line */

/** Of each level, so that chatter pushes no error out. */
const KEPT_LINES = 5000;
const SHOWN_LINES = 1000;
const SLACK_PIXELS = 4;

const log = element('log', HTMLElement);
const filter = element('filter', HTMLInputElement);
const level = element('level', HTMLSelectElement);
const app = element('app', HTMLSelectElement);
/** @type {Line[]} */
export let lines = [];
let following = true;
let lastTop = 0;

/** @param {Line[]} added */
export function addLog(added) {
  if (added.length === 0) return;
  /** @type {Record<string, number>} */
  const counts = {};
  lines = lines.concat(added).reverse().filter((line) => (counts[line.level] = (counts[line.level] ?? 0) + 1) <= KEPT_LINES).reverse();
  append(added);
}

export const showApps = onChange((/** @type {import('./events.js').App[]} */ apps) => {
  const chosen = app.selectedOptions[0];
  const groups = [false, true].map((system) => {
    const group = document.createElement('optgroup');
    group.label = system ? 'System' : 'Installed';
    group.append(...apps.filter((each) => each.system === system).map(({ uid, name }) => new Option(name, String(uid))));
    return group;
  });
  app.replaceChildren(app.options[0], ...groups.filter((group) => group.hasChildNodes()));
  // The choice follows an app that is installed anew, and stays for one that is gone.
  const same = [...app.options].find((option) => option.text === chosen.text) ?? app.appendChild(chosen);
  same.selected = true;
  if (same.value !== chosen.value) refill();
});

/** @param {Line[]} candidates */
function append(candidates) {
  noteScroll();
  const wanted = filter.value.toLowerCase();
  const shown = candidates.filter((line) => level.value.includes(line.level)
    && (app.value === '' || line.uid === Number(app.value))
    && line.text.toLowerCase().includes(wanted));
  log.append(...shown.slice(-SHOWN_LINES).map((line) => make('li', line.level, line.text)));
  // What somebody is reading stays for longer.
  while (log.childElementCount > (following ? SHOWN_LINES : KEPT_LINES)) log.firstElementChild?.remove();
  follow();
}

function refill() {
  log.replaceChildren();
  following = true;
  append(lines);
}

function follow() {
  if (following) log.scrollTop = log.scrollHeight;
  lastTop = log.scrollTop;
}

/** Only scrolling up ends the following. A panel that gets shorter leaves the end too. */
function noteScroll() {
  if (log.scrollTop + log.clientHeight >= log.scrollHeight - SLACK_PIXELS) following = true;
  else if (log.scrollTop < lastTop) following = false;
  lastTop = log.scrollTop;
}

log.addEventListener('scroll', noteScroll);
new ResizeObserver(follow).observe(log);
for (const control of [filter, level, app]) control.addEventListener('input', refill);
