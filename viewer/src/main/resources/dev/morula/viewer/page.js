/**
 * The element with an id, which must be of a type.
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function element(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`The page has no ${type.name} #${id}`);
  return found;
}

/**
 * A new element. Strings among its children stay text.
 * @param {string} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
export function make(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/**
 * A new button.
 * @param {string} text
 * @param {string} label says what it acts on too, for those who cannot see its row
 * @param {(event: MouseEvent) => unknown} action
 */
export function button(text, label, action) {
  const made = document.createElement('button');
  made.type = 'button';
  made.textContent = text;
  made.setAttribute('aria-label', label);
  made.addEventListener('click', action);
  return made;
}

/**
 * A button that puts a text on the computer's clipboard.
 * @param {string} what
 * @param {() => string} text
 */
export function copyButton(what, text) {
  return button('Copy', `Copy ${what}`, () => {
    clearNotices();
    navigator.clipboard.writeText(text()).then(
      () => notify(`Copied ${what}`),
      () => notify('The browser does not let the page write to the clipboard.', true));
  });
}

/**
 * Makes a function that draws only what differs from last time, so that selections and clicks last.
 * @template T
 * @param {(value: T) => void} draw
 * @returns {(value: T) => void}
 */
export function onChange(draw) {
  let drawn = '';
  return (value) => {
    const next = JSON.stringify(value);
    if (next !== drawn) draw(value);
    drawn = next;
  };
}

/**
 * Tells the user how something went. A failure stays until it is closed or the user does more.
 * @param {string} text
 */
export function notify(text, failed = false) {
  const notices = element('notices', HTMLElement);
  const notice = make('li', failed ? 'failed' : 'done', make('span', '', text));
  if (failed) notice.append(button('Close', 'Close the message', () => notice.remove()));
  [...notices.children].find((other) => other.textContent === notice.textContent)?.remove();
  notices.append(notice);
  return notice;
}

export function clearNotices() {
  for (const notice of element('notices', HTMLElement).querySelectorAll('.done, .failed')) notice.remove();
}
