import { clearNotices, notify } from './page.js';

/** @type {Promise<unknown>} */
let last = Promise.resolve();
/** @type {(string | number)[][] | null} The commands that wait at the end of the queue. */
let batch = null;

/**
 * Runs a step after the input before it, and before the input after it.
 * @param {() => Promise<unknown>} step
 */
export function inTurn(step) {
  batch = null;
  last = last.then(step).catch((error) => notify(messageOf(error), true));
}

/**
 * Runs a shell command in turn. Those that pile up meanwhile go in one request.
 * @param {...(string | number)} words
 */
export function run(...words) {
  if (!batch) {
    /** @type {(string | number)[][]} */
    const commands = [];
    inTurn(() => {
      if (batch === commands) batch = null;
      return shell(...commands);
    });
    batch = commands;
  }
  batch.push(words);
}

/**
 * Runs shell commands at once, and returns what they print. Throws if one fails.
 * @param {...(string | number)[]} commands
 */
export function shell(...commands) {
  // These two characters part the words and the commands.
  const clean = commands.map((words) => words.map((word) => String(word).replace(/[\0\x1e]/g, '')));
  return post('commands', clean.map((words) => words.join('\0')).join('\x1e'));
}

/**
 * Returns the answer, or throws it.
 * @param {string} route
 * @param {BodyInit} body
 */
export async function post(route, body = '') {
  const response = await fetch(route, { method: 'POST', body }).catch(() => {
    throw new Error(body instanceof File ? 'It cannot be read, or the device does not answer.' : 'The device does not answer.');
  });
  const answer = await response.text();
  if (!response.ok) throw new Error(answer.trim());
  return answer;
}

/**
 * Does what the user has asked for, and tells of a failure.
 * @param {() => Promise<unknown>} work
 */
export async function attempt(work) {
  clearNotices();
  await work().catch((error) => notify(messageOf(error), true));
}

/**
 * Shows a notice for as long as something takes.
 * @template T
 * @param {string} text
 * @param {Promise<T>} work
 */
export function showing(text, work) {
  const notice = notify(text);
  notice.className = 'busy';
  return work.finally(() => notice.remove());
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/** @param {number} millis */
export function pause(millis) {
  return new Promise((resolve) => setTimeout(resolve, millis));
}
