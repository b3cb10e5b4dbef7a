import { run } from './device.js';
import { element, make } from './page.js';

/**
 * @typedef {{name: string, state: string, pid: number}} Activity
 * @typedef {{id: number, display: number, home: boolean, activities: Activity[]}} Task
 * @typedef {{pid: number, name: string, importance: string, adj: number}} Process
 * @typedef {{level: string, text: string}} Line
 */

const KEPT_LINES = 5000;
const SHOWN_LINES = 500;

const log = element('log', HTMLElement);
const filter = element('filter', HTMLInputElement);
const level = element('level', HTMLSelectElement);
/** @type {Line[]} */
let lines = [];

/** @param {Task[]} tasks */
export function showTasks(tasks) {
  element('tasks', HTMLElement).replaceChildren(...tasks.map((task) => {
    const app = task.activities[task.activities.length - 1].name.split('/')[0];
    const where = task.display === 0 ? '' : ` · display ${task.display}`;
    return make('li', '',
      make('div', 'task', `#${task.id} · ${task.home ? 'Home' : app}${where}`),
      make('ol', '', ...task.activities.map(activityRow)));
  }));
}

/** @param {Activity} activity */
function activityRow({ name, state }) {
  const label = make('span', 'name', name.replace(/^.*[./]/, ''));
  label.title = name;
  return make('li', 'row', label, make('span', `state ${state.toLowerCase()}`, state.toLowerCase()));
}

/** @param {Process[]} processes */
export function showProcesses(processes) {
  const list = element('processes', HTMLElement);
  const focused = document.activeElement?.id ?? '';
  list.replaceChildren(...processes.map(({ pid, name, importance, adj }) => {
    const kill = make('button', '', 'Kill');
    kill.id = `kill-${pid}`;
    kill.setAttribute('aria-label', `Kill ${name}`);
    kill.addEventListener('click', () => run('kill', '-9', pid));
    const label = make('span', 'name', name);
    label.title = `${name}, pid ${pid}`;
    const priority = make('span', 'detail', importance);
    priority.title = `OOM adjustment ${adj}`;
    return make('li', 'row', label, priority, kill);
  }));
  if (focused.startsWith('kill-')) document.getElementById(focused)?.focus();
}

/** @param {Line[]} added */
export function addLog(added) {
  lines = lines.concat(added).slice(-KEPT_LINES);
  const following = log.scrollTop + log.clientHeight >= log.scrollHeight - 4;
  append(added);
  if (following) log.scrollTop = log.scrollHeight;
}

export function clearLog() {
  lines = [];
  log.replaceChildren();
}

/** @param {Line[]} candidates */
function append(candidates) {
  const wanted = filter.value.toLowerCase();
  const shown = candidates.filter((line) => level.value.includes(line.level) && line.text.toLowerCase().includes(wanted));
  log.append(...shown.slice(-SHOWN_LINES).map((line) => make('li', line.level, line.text)));
  while (log.childElementCount > SHOWN_LINES) log.firstElementChild?.remove();
}

for (const control of [filter, level]) {
  control.addEventListener('input', () => {
    log.replaceChildren();
    append(lines);
    log.scrollTop = log.scrollHeight;
  });
}
