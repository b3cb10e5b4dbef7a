import { chunks, run } from './device.js';
import { element } from './page.js';

/** @typedef {{id: number, width: number, height: number, rotation: number}} Display */

/** @type {Record<string, string>} */
const KEYS = {
  Enter: 'ENTER', Backspace: 'DEL', Delete: 'FORWARD_DEL', Escape: 'BACK',
  ArrowUp: 'DPAD_UP', ArrowDown: 'DPAD_DOWN', ArrowLeft: 'DPAD_LEFT', ArrowRight: 'DPAD_RIGHT',
  Home: 'MOVE_HOME', End: 'MOVE_END', PageUp: 'PAGE_UP', PageDown: 'PAGE_DOWN',
};
const PIXELS_PER_NOTCH = 100;

const canvas = element('screen', HTMLCanvasElement);
/** @type {Display} */
let display = { id: 0, width: 1080, height: 2400, rotation: 0 };
/** @type {Uint8Array<ArrayBuffer> | null} */
let latest = null;
let drawing = false;
let frames = 0;

/** @param {Display} shown */
export function setDisplay(shown) {
  display = shown;
}

/**
 * Draws a display's frames until the stream ends. Each is its length in four bytes, and a JPEG.
 * @param {number} displayId
 * @param {AbortSignal} signal
 */
export async function watch(displayId, signal) {
  let pending = new Uint8Array();
  for await (const chunk of chunks(`screen?${displayId}`, signal)) {
    const joined = new Uint8Array(pending.length + chunk.length);
    joined.set(pending);
    joined.set(chunk, pending.length);
    pending = joined;
    while (pending.length >= 4) {
      const end = 4 + new DataView(pending.buffer, pending.byteOffset).getUint32(0);
      if (pending.length < end) break;
      latest = pending.subarray(4, end);
      pending = pending.subarray(end);
    }
    if (!drawing) void draw();
  }
}

/** A frame that is overtaken while another is decoded is skipped. */
async function draw() {
  drawing = true;
  try {
    while (latest) {
      const jpeg = new Blob([latest], { type: 'image/jpeg' });
      latest = null;
      const picture = await createImageBitmap(jpeg);
      if (canvas.width !== picture.width || canvas.height !== picture.height) {
        canvas.width = picture.width;
        canvas.height = picture.height;
        canvas.style.setProperty('--aspect', String(picture.width / picture.height));
      }
      canvas.getContext('bitmaprenderer')?.transferFromImageBitmap(picture);
      canvas.dataset.frames = String(++frames);
    }
  } finally {
    drawing = false;
  }
}

/** @param {...(string | number)} words */
export function input(...words) {
  run('input', '-d', display.id, ...words);
}

/** @param {MouseEvent} event */
function pointOf(event) {
  const box = canvas.getBoundingClientRect();
  return [
    Math.round(((event.clientX - box.left) / box.width) * display.width),
    Math.round(((event.clientY - box.top) / box.height) * display.height),
  ];
}

/** @param {string} text */
function type(text) {
  // To the shell's input, "%s" is a space.
  for (const piece of text.replace(/[\0\x1e]/g, '').split(/(?<=%)/)) input('text', piece);
}

canvas.addEventListener('pointerdown', (event) => {
  if (event.button !== 0 || !event.isPrimary) return;
  canvas.setPointerCapture(event.pointerId);
  input('motionevent', 'DOWN', ...pointOf(event));
});
for (const [name, action] of /** @type {const} */ ([['pointermove', 'MOVE'], ['pointerup', 'UP'], ['pointercancel', 'CANCEL']])) {
  canvas.addEventListener(name, (event) => {
    if (canvas.hasPointerCapture(event.pointerId)) input('motionevent', action, ...pointOf(event));
  });
}
canvas.addEventListener('wheel', (event) => {
  event.preventDefault();
  input('scroll', ...pointOf(event),
    '--axis', `VSCROLL,${-event.deltaY / PIXELS_PER_NOTCH}`,
    '--axis', `HSCROLL,${event.deltaX / PIXELS_PER_NOTCH}`);
}, { passive: false });
canvas.addEventListener('keydown', (event) => {
  const shortcut = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
  if (shortcut && /^[acxz]$/.test(event.key)) input('keycombination', 'CTRL_LEFT', event.key.toUpperCase());
  else if (!shortcut && event.key in KEYS) input('keyevent', KEYS[event.key]);
  else if (!shortcut && [...event.key].length === 1) type(event.key);
  else return;
  event.preventDefault();
});
document.addEventListener('paste', (event) => {
  const text = event.clipboardData?.getData('text');
  if (text && document.activeElement === canvas) type(text);
});
