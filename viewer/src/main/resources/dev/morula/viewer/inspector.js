import { messageOf, pause, shell } from './device.js';
import { locatorsOf } from './locators.js';
import { copyButton, element, make, onChange } from './page.js';
import { display, pointOf } from './screen.js';

/**
 * @typedef {import('./locators.js').View} View
 * @typedef {{view: View, ancestors: View[], place: string}} Entry A view, and the indexes that lead to it.
 */

const READ_INTERVAL_MILLIS = 700;
const HINT = 'Point at the screen to see a view, and click to keep it.';

const overlay = element('overlay', HTMLElement);
const tree = element('tree', HTMLElement);
const details = element('view', HTMLElement);
/** @type {Entry[]} In the order of the tree, the top window first. */
let entries = [];
/** @type {Entry | undefined} */
let kept;
/** @type {Entry | undefined} */
let pointed;
let reading = new AbortController();

/**
 * While it is on, the pointer picks views and does not touch them.
 * @param {boolean} on
 */
export function inspect(on) {
  overlay.hidden = !on;
  reading.abort();
  reading = new AbortController();
  if (on) void read(reading.signal);
}

/** @param {AbortSignal} signal */
async function read(signal) {
  for (; !signal.aborted; await pause(READ_INTERVAL_MILLIS)) {
    if (document.hidden || document.body.matches('.stale, .booting, .gone')) continue;
    try {
      showTree({ roots: JSON.parse(await shell(['cmd', 'viewer', 'views', display.id])), empty: 'The screen has no views.' });
    } catch (error) {
      showTree({ roots: [], empty: messageOf(error) });
    }
  }
}

const showTree = onChange((/** @type {{roots: View[], empty: string}} */ { roots, empty }) => {
  entries = flatten(roots, [], '');
  /** @param {Entry | undefined} old */
  const again = (old) => entries.find(({ place, view }) => place === old?.place && view.type === old.view.type && view.id === old.view.id);
  kept = again(kept);
  pointed = again(pointed);
  const focused = tree.contains(document.activeElement);
  tree.replaceChildren(...(entries.length > 0 ? entries.map(rowOf) : [make('li', 'hint', empty)]));
  show();
  if (focused) rowAt(kept)?.focus({ preventScroll: true });
});

/**
 * @param {View[]} views
 * @param {View[]} ancestors
 * @param {string} above
 * @returns {Entry[]}
 */
function flatten(views, ancestors, above) {
  return views.flatMap((view, index) => {
    // A window is known by its app, since others come and go above it.
    const place = `${above}/${above ? index : `${view.app} ${views.slice(0, index).filter(({ app }) => app === view.app).length}`}`;
    return [{ view, ancestors, place }, ...flatten(view.children, [...ancestors, view], place)];
  });
}

/** @param {View} view */
function shortType(view) {
  return view.type.replace(/^.*\./, '');
}

/** @param {Entry} entry */
function rowOf(entry) {
  const { view, ancestors } = entry;
  const words = ancestors.length === 0 ? view.app : view.text || view.description || view.id.replace(/^.*\//, '#');
  const row = make('button', '', shortType(view), ' ', make('span', 'detail', words));
  row.style.setProperty('--depth', String(ancestors.length));
  row.addEventListener('click', () => keep(entry));
  row.addEventListener('pointerenter', () => point(entry));
  return make('li', '', row);
}

/** @param {Entry | undefined} entry */
function rowAt(entry) {
  return entry && tree.children[entries.indexOf(entry)].querySelector('button');
}

/**
 * The smallest view under the pointer, in the top window that is there. Of equals, the innermost.
 * @param {MouseEvent} event
 */
function under(event) {
  const [x, y] = pointOf(event);
  const hits = entries.filter(({ view: { bounds: [left, top, right, bottom] } }) => x >= left && x < right && y >= top && y < bottom);
  /** @param {Entry} entry */
  const windowOf = (entry) => entry.ancestors[0] ?? entry.view;
  /** @param {Entry} entry */
  const area = ({ view: { bounds: [left, top, right, bottom] } }) => (right - left) * (bottom - top);
  return hits.filter((hit) => windowOf(hit) === windowOf(hits[0])).reverse().sort((a, b) => area(a) - area(b))[0];
}

/** @param {Entry | undefined} entry */
function point(entry) {
  pointed = entry;
  show();
}

/** @param {Entry | undefined} entry */
function keep(entry) {
  kept = entry;
  show();
}

function show() {
  frame(element('kept', HTMLElement), kept);
  frame(element('pointed', HTMLElement), pointed);
  const entry = pointed ?? kept;
  tree.querySelector('[aria-current]')?.removeAttribute('aria-current');
  rowAt(entry)?.setAttribute('aria-current', 'true');
  showDetails(entry && describe(entry));
}

/** The tree alone scrolls, and not a narrow page, on which the screen would leave the pointer. */
function reveal() {
  const row = rowAt(pointed ?? kept);
  if (row) tree.scrollTop = row.offsetTop - tree.clientHeight / 2;
}

/**
 * @param {HTMLElement} box
 * @param {Entry | undefined} entry
 */
function frame(box, entry) {
  box.hidden = !entry;
  if (!entry) return;
  const [left, top, right, bottom] = entry.view.bounds;
  const edges = [top / display.height, 1 - right / display.width, 1 - bottom / display.height, left / display.width];
  box.style.inset = edges.map((edge) => `${edge * 100}%`).join(' ');
}

/** @param {Entry} entry */
function describe({ view }) {
  const [left, top, right, bottom] = view.bounds;
  return {
    type: view.type,
    facts: Object.entries({
      Id: view.id,
      Text: view.text,
      Description: view.description,
      Bounds: `[${left},${top}][${right},${bottom}] · ${right - left} × ${bottom - top}`,
      State: view.flags.join(', '),
    }).filter(([, value]) => value),
    locators: locatorsOf(view, entries.map((each) => each.view)),
  };
}

const showDetails = onChange((/** @type {ReturnType<describe> | undefined} */ shown) => {
  if (!shown) {
    details.replaceChildren(make('p', 'hint', HINT));
    return;
  }
  const facts = shown.facts.flatMap(([name, value]) => [make('dt', '', name), make('dd', '', value)]);
  const locators = shown.locators.flatMap(([tool, code]) =>
    [make('dt', '', tool), make('dd', 'locator', make('code', '', code), copyButton(`the locator for ${tool}`, () => code))]);
  details.replaceChildren(make('h2', '', shown.type), make('dl', '', ...facts),
    locators.length > 0 ? make('dl', '', ...locators) : make('p', 'hint', 'It has no id, description or text to be found by.'));
});

overlay.addEventListener('pointermove', (event) => {
  point(under(event));
  reveal();
});
overlay.addEventListener('click', (event) => {
  keep(under(event));
  reveal();
});
overlay.addEventListener('pointerleave', () => {
  point(undefined);
  reveal();
});
tree.addEventListener('pointerleave', () => point(undefined));
