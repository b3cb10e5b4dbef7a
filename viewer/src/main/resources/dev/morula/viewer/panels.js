import { run } from './device.js';
import { button, element, make, onChange } from './page.js';

const processList = element('processes', HTMLElement);
/** @type {Map<number, {row: HTMLElement, priority: HTMLElement, kill: HTMLButtonElement}>} By pid. */
const processRows = new Map();

export const showTasks = onChange((/** @type {import('./events.js').Task[]} */ tasks) => {
  element('tasks', HTMLElement).replaceChildren(...tasks.map((task) => {
    const app = task.activities[task.activities.length - 1].name.split('/')[0];
    const where = task.display === 0 ? '' : ` · display ${task.display}`;
    return make('li', '',
      make('div', 'group', `#${task.id} · ${task.home ? 'Home' : app}${where}`),
      make('ol', '', ...task.activities.map(activityRow)));
  }));
});

/** @param {import('./events.js').Activity} activity */
function activityRow({ name, state }) {
  const label = make('span', 'name', name.replace(/^.*[./]/, ''));
  label.title = name;
  return make('li', 'row', label, make('span', `state ${state.toLowerCase()}`, state.toLowerCase()));
}

/**
 * No row moves under the pointer: a new one comes last, and a dead one stays until the pointer has left.
 * @param {import('./events.js').Process[]} processes
 */
export function showProcesses(processes) {
  for (const { pid, name } of processes) {
    if (pid !== 0 && !processRows.has(pid)) addProcess(pid, name);
  }
  for (const [pid, { row, priority, kill }] of processRows) {
    const process = processes.find((each) => each.pid === pid);
    const importance = process?.importance ?? 'ended';
    if (priority.textContent !== importance) priority.textContent = importance;
    priority.title = process ? `OOM adjustment ${process.adj}` : '';
    kill.disabled = !process;
    if (!process && !processList.matches(':hover')) {
      row.remove();
      processRows.delete(pid);
    }
  }
}

/**
 * @param {number} pid
 * @param {string} name
 */
function addProcess(pid, name) {
  const label = make('span', 'name', name);
  label.title = `${name}, pid ${pid}`;
  const priority = make('span', 'detail');
  const kill = button('Kill', `Kill ${name}`, (event) => event.detail > 1 || run('kill', '-9', pid));
  const row = make('li', 'row', label, priority, kill);
  processRows.set(pid, { row, priority, kill });
  processList.append(row);
}

export const showMissing = onChange((/** @type {Pick<import('./events.js').State, 'apps' | 'missing'>} */ { apps, missing }) => {
  element('missing-count', HTMLElement).textContent = missing.length > 0 ? String(missing.length) : '';
  // Installed apps have the highest uids, and are what the user looks for.
  const uids = [...new Set(missing.map(({ uid }) => uid))].sort((a, b) => b - a);
  element('missing', HTMLElement).replaceChildren(...uids.map((uid) => make('li', '',
    make('div', 'group', apps.find((app) => app.uid === uid)?.name ?? nameOfUid(uid)),
    make('ol', '', ...missing.filter((use) => use.uid === uid).map(({ what, count }) =>
      make('li', 'row', make('code', '', what), make('span', 'detail', `${count} ×`)))))));
});

/** @param {number} uid */
function nameOfUid(uid) {
  return uid === 0 || uid === 2000 ? 'The shell' : `uid ${uid}`;
}
