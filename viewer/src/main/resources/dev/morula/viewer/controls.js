import { attempt, post, shell, showing } from './device.js';
import { button, element, make, notify, onChange } from './page.js';

/** @param {string} id */
const field = (id) => element(id, HTMLInputElement);

const battery = field('battery');
const plugged = field('plugged');
const airplane = field('airplane');
const locationOn = field('location');
const locale = element('locale', HTMLSelectElement);
const font = element('font', HTMLSelectElement);

/** Drawn only when the device has changed, so that a look does not undo what the user is setting. */
export const showControls = onChange((/** @type {import('./events.js').Controls} */ now) => {
  battery.value = String(now.battery);
  showLevel();
  plugged.checked = now.plugged;
  airplane.checked = now.airplaneMode;
  locationOn.checked = now.location;
  choose(locale, now.locale, now.locale);
  const percent = Math.round(now.fontScale * 100);
  choose(font, String(percent / 100), `${percent}%`);
});

/** @param {string} time */
export function showTime(time) {
  const clock = element('time', HTMLElement);
  if (clock.textContent !== time) clock.textContent = time;
}

export const showSnapshots = onChange((/** @type {string[]} */ names) => {
  element('snapshots', HTMLElement).replaceChildren(...names.map((name) => make('li', 'row', make('span', 'name', name),
    button('Restore', `Restore ${name}`, () =>
      confirm(`Replace all that is on the device with "${name}"?`) && attempt(() => snapshot('restore', name, 'Restoring', 'Restored'))),
    button('Delete', `Delete ${name}`, () =>
      confirm(`Delete the snapshot "${name}"?`) && attempt(() => snapshot('delete', name, 'Deleting', 'Deleted'))))));
});

/**
 * @param {string} route
 * @param {string} name
 * @param {string} doing
 * @param {string} done
 */
async function snapshot(route, name, doing, done) {
  const repairs = await showing(`${doing} ${name}…`, post(`snapshots/${route}?${encodeURIComponent(name)}`));
  notify(`${done} ${name}`);
  if (repairs) notify(repairs, true);
}

/**
 * The shell can set what the list lacks.
 * @param {HTMLSelectElement} list
 * @param {string} value
 * @param {string} text
 */
function choose(list, value, text) {
  if (![...list.options].some((option) => option.value === value)) list.add(new Option(text, value));
  list.value = value;
}

function showLevel() {
  element('battery-level', HTMLElement).textContent = `${battery.value}%`;
}

/**
 * @param {HTMLElement} control
 * @param {() => (string | number)[]} command
 */
function onSet(control, command) {
  control.addEventListener('change', () => attempt(() => shell(command())));
}

/**
 * @param {string} id
 * @param {() => Promise<unknown>} work
 */
function onSubmit(id, work) {
  element(id, HTMLFormElement).addEventListener('submit', (event) => {
    event.preventDefault();
    void attempt(work);
  });
}

battery.addEventListener('input', showLevel);
onSet(battery, () => ['cmd', 'battery', 'set', 'level', battery.value]);
onSet(plugged, () => ['cmd', 'battery', ...(plugged.checked ? ['set', 'ac', 1] : ['unplug'])]);
onSet(airplane, () => ['cmd', 'connectivity', 'airplane-mode', airplane.checked ? 'enable' : 'disable']);
onSet(locationOn, () => ['cmd', 'location', 'set-location-enabled', String(locationOn.checked)]);
onSet(locale, () => ['settings', 'put', 'system', 'system_locales', locale.value]);
onSet(font, () => ['settings', 'put', 'system', 'font_scale', font.value]);
onSubmit('place-form', async () => {
  const place = field('place').value.trim().split(/[\s,]+/);
  await shell(['cmd', 'location', 'set-gps-fix', ...place]);
  notify(`The GPS is at ${place.join(', ')}`);
});
onSubmit('clock-form', () => showing('Moving the clock…', shell(['cmd', 'clock', 'advance', field('advance').value.replace(/\s/g, '')])));
onSubmit('link-form', () =>
  shell(['am', 'start', '-a', 'android.intent.action.VIEW', '-c', 'android.intent.category.BROWSABLE', '-d', field('link').value.trim()]));
onSubmit('snapshot-form', async () => {
  const name = field('snapshot').value.trim();
  const taken = [...element('snapshots', HTMLElement).querySelectorAll('.name')].some((each) => each.textContent === name);
  if (!taken || confirm(`Replace the snapshot "${name}"?`)) await snapshot('save', name, 'Saving', 'Saved');
});
