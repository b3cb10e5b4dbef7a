// The device and the computer each have a clipboard. Whichever was written last is the one that is pasted.
import { inTurn, shell } from './device.js';
import { element } from './page.js';
import { inputCommand } from './screen.js';

const READ = ['cmd', 'viewer', 'clip'];

const keys = element('keys', HTMLElement);
/** @type {number | undefined} That of the device's last clip that the page knows of. */
let serial;
/** Whether the device has a newer clip, which the browser has not let the page hand over. */
let ahead = false;
/** How many of the device's clips have gone to the computer. */
let handedOver = 0;

/**
 * Follows what apps copy. The computer's clipboard is written only while the screen has the keys.
 * @param {number} now the serial of the device's clip
 */
export function followClipboard(now) {
  if (serial === undefined || !document.hasFocus() || document.activeElement !== keys) serial = now;
  else if (now !== serial) inTurn(fetchClip);
}

async function fetchClip() {
  /** @type {{serial: number, text: string}} */
  const clip = JSON.parse(await shell(READ));
  const changed = clip.serial !== serial;
  serial = clip.serial;
  if (!changed || !clip.text) return;
  ahead = await navigator.clipboard.writeText(clip.text).then(() => false, () => true);
  handedOver++;
}

/** @param {string} key C, or X to cut */
export function copy(key) {
  inTurn(() => shell(inputCommand('keycombination', 'CTRL_LEFT', key)).then(fetchClip));
}

/** @param {string} text what the computer's clipboard holds */
export function paste(text) {
  const known = handedOver;
  inTurn(async () => {
    // A cut that was still on its way is newer than the text.
    if (text && !ahead && handedOver === known) {
      serial = JSON.parse(await shell(['cmd', 'clipboard', 'set', 'text', text], READ)).serial;
    }
    await shell(inputCommand('keycombination', 'CTRL_LEFT', 'V'));
  });
}

keys.addEventListener('blur', () => (ahead = false));
