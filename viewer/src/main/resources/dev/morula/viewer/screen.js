import { run } from './device.js';
import { element } from './page.js';

const PIXELS_PER_NOTCH = 100;

const canvas = element('screen', HTMLCanvasElement);
/** @type {import('./events.js').Display} */
export let display = { id: 0, width: 1080, height: 2400, rotation: 0 };
/** @type {import('./frames.js').Frame} */
let latest = null;
let drawing = false;
let frames = 0;

/** @param {import('./events.js').Display} shown */
export function setDisplay(shown) {
  display = shown;
}

/** @param {import('./frames.js').Frame} frame */
export function showFrame(frame) {
  document.body.classList.toggle('stale', !frame);
  latest = frame;
  if (!drawing) void draw();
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

/**
 * The shell's command that sends input to the display.
 * @param {...(string | number)} words
 */
export function inputCommand(...words) {
  return ['input', '-d', display.id, ...words];
}

/**
 * Input for a screen that is no longer there is dropped, or it would reach the next boot's.
 * @param {...(string | number)} words
 */
export function input(...words) {
  if (!document.body.matches('.stale, .booting, .gone')) run(...inputCommand(...words));
}

/**
 * Where the pointer is, in the display's pixels.
 * @param {MouseEvent} event
 */
export function pointOf(event) {
  const box = canvas.getBoundingClientRect();
  return [
    Math.round(((event.clientX - box.left) / box.width) * display.width),
    Math.round(((event.clientY - box.top) / box.height) * display.height),
  ];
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
element('glass', HTMLElement).addEventListener('wheel', (event) => {
  event.preventDefault();
  input('scroll', ...pointOf(event),
    '--axis', `VSCROLL,${-event.deltaY / PIXELS_PER_NOTCH}`,
    '--axis', `HSCROLL,${event.deltaX / PIXELS_PER_NOTCH}`);
}, { passive: false });
