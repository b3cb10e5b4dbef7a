import { notify } from './page.js';

/** @type {string[][]} */
let waiting = [];
let sending = false;

/**
 * Runs a shell command, after those before it.
 * @param {...(string | number)} words
 */
export function run(...words) {
  waiting.push(words.map(String));
  if (!sending) void send();
}

async function send() {
  sending = true;
  while (waiting.length > 0) {
    const body = waiting.map((words) => words.join('\0')).join('\x1e');
    waiting = [];
    await post('commands', body);
  }
  sending = false;
}

/** @param {File} file */
export async function install(file) {
  notify(`Installing ${file.name}…`);
  if (await post('install', file, `Cannot install ${file.name}: `)) notify(`Installed ${file.name}`);
}

/**
 * Returns whether it worked, and tells the user if not.
 * @param {string} route
 * @param {BodyInit} body
 */
async function post(route, body, what = '') {
  try {
    const response = await fetch(route, { method: 'POST', body });
    const answer = await response.text();
    if (!response.ok) notify(what + answer, true);
    return response.ok;
  } catch {
    notify(`${what}The device does not answer.`, true);
    return false;
  }
}

/**
 * The pieces of a response as they arrive.
 * @param {string} route
 * @param {AbortSignal} signal
 */
export async function* chunks(route, signal) {
  const response = await fetch(route, { signal });
  if (!response.ok || !response.body) throw new Error(await response.text());
  const reader = response.body.getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
}
