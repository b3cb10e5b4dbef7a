// Keys go to a hidden field, since only there does a browser run dead keys and input methods.
import { copy, paste } from './clipboard.js';
import { element } from './page.js';
import { input } from './screen.js';

/** @type {Map<string, string>} */
const KEYS = new Map(Object.entries({
  Enter: 'ENTER', Backspace: 'DEL', Delete: 'FORWARD_DEL', Escape: 'BACK',
  ArrowUp: 'DPAD_UP', ArrowDown: 'DPAD_DOWN', ArrowLeft: 'DPAD_LEFT', ArrowRight: 'DPAD_RIGHT',
  Home: 'MOVE_HOME', End: 'MOVE_END', PageUp: 'PAGE_UP', PageDown: 'PAGE_DOWN',
}));
/** Safari has it on the key that ends a composition, for which isComposing is false. */
const INPUT_METHODS_KEY_CODE = 229;

const field = element('keys', HTMLTextAreaElement);

/** @param {KeyboardEvent} event */
function press(event) {
  if (event.isComposing || event.keyCode === INPUT_METHODS_KEY_CODE) return;
  // Windows reports AltGr as Ctrl and Alt.
  const control = (event.ctrlKey || event.metaKey) && !event.altKey && !event.getModifierState('AltGraph');
  const held = [control && 'CTRL_LEFT', event.shiftKey && 'SHIFT_LEFT', event.altKey && 'ALT_LEFT'].filter((key) => key !== false);
  const key = KEYS.get(event.key) ?? (control ? shortcutOf(event) : undefined);
  if (!key) return;
  event.preventDefault();
  if (key === 'C' || key === 'X') copy(key);
  else input(held.length > 0 ? 'keycombination' : 'keyevent', ...held, key);
}

/**
 * The letter of an editor's shortcut. The others stay the browser's.
 * @param {KeyboardEvent} event
 */
function shortcutOf(event) {
  // On a layout with no Latin letters, a shortcut goes by the key's place.
  const letter = /^[ -~]$/.test(event.key) ? event.key.toUpperCase() : event.code.replace('Key', '');
  return /^[ACXYZ]$/.test(letter) ? letter : undefined;
}

function sendText() {
  // To the shell's input, "%s" is a space.
  if (field.value) for (const piece of field.value.split(/(?<=%)/)) input('text', piece);
  field.value = '';
}

field.addEventListener('keydown', press);
field.addEventListener('input', () => field.classList.contains('composing') || sendText());
field.addEventListener('compositionstart', () => field.classList.add('composing'));
field.addEventListener('compositionend', () => {
  field.classList.remove('composing');
  sendText();
});
field.addEventListener('paste', (event) => {
  event.preventDefault();
  paste(event.clipboardData?.getData('text') ?? '');
});

// A click on the screen or on its buttons leaves the keys with the device. A finger has the device's own keyboard.
for (const part of [element('screen', HTMLElement), element('buttons', HTMLElement)]) {
  part.addEventListener('mousedown', (event) => event.preventDefault());
  part.addEventListener('pointerdown', (event) => event.pointerType === 'touch' || field.focus({ preventScroll: true }));
}
