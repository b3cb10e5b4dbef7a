import { lines } from './log.js';
import { button, copyButton, element, make } from './page.js';

const cards = element('crashes', HTMLElement);
/** @type {Set<string>} Those that have had a card since the page was loaded. */
const shown = new Set();
/** @type {Map<HTMLElement, {pid: number, reason: string}>} The ANRs whose stacks have not come yet. */
const awaited = new Map();

/**
 * @param {import('./events.js').Crash[]} crashes
 * @param {import('./events.js').Hang[]} hangs
 */
export function showCrashes(crashes, hangs) {
  for (const { pid, process, stack } of crashes) addCard(`crash ${pid}`, `${process} has crashed`, stack);
  for (const hang of hangs) {
    const trace = addCard(`anr ${hang.pid} ${hang.timeMillis}`, `${hang.process} is not responding`, hang.reason);
    if (trace) awaited.set(trace, hang);
  }
  for (const [trace, { pid, reason }] of awaited) {
    const stack = mainStackOf(pid);
    if (stack) trace.textContent = `${reason}\n\n${stack}`;
    if (stack || !trace.isConnected) awaited.delete(trace);
  }
}

/**
 * Returns the element with the trace, if the card is new.
 * @param {string} key
 * @param {string} title
 * @param {string} text
 */
function addCard(key, title, text) {
  const stored = location.pathname + key;
  if (shown.has(key) || sessionStorage.getItem(stored)) return undefined;
  shown.add(key);
  const trace = make('pre', '', text);
  const card = make('details', 'crash');
  const close = button('Close', `Close: ${title}`, () => {
    sessionStorage.setItem(stored, 'closed');
    card.remove();
  });
  card.append(make('summary', '', make('strong', '', title), copyButton('the trace', () => trace.textContent ?? ''), close), trace);
  for (const older of cards.children) older.removeAttribute('open');
  card.setAttribute('open', '');
  cards.prepend(card);
  cards.scrollTop = 0;
  return trace;
}

/**
 * At an ANR a process prints its threads to the log, each under its name in quotes.
 * @param {number} pid
 */
function mainStackOf(pid) {
  const printed = lines.filter((line) => line.pid === pid && line.tag === 'stdio').map((line) => line.message);
  const start = printed.findLastIndex((line) => line.startsWith('"main"'));
  const end = printed.findIndex((line, index) => index > start && line.startsWith('"'));
  return start < 0 || end < 0 ? '' : printed.slice(start, end).join('\n');
}
