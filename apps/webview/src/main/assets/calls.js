// What the provider asks of a page. Each function is sent alone, so none may use another.
// @ts-check

/** The page's title and size. */
function state() {
  const root = document.documentElement ?? document.createElement('html');
  const whole = document.scrollingElement ?? root;
  const viewport = document.head?.querySelector('meta[name=viewport]')?.getAttribute('content') ?? '';
  return {
    title: document.title,
    viewport: Object.fromEntries(Array.from(viewport.toLowerCase().matchAll(/([\w-]+)\s*=\s*([^\s,;]+)/g), (pair) => pair.slice(1))),
    width: whole.scrollWidth,
    // A page that fills its view is up to one of the screen's pixels higher, and must not grow by that.
    height: whole.scrollHeight > innerHeight ? whole.scrollHeight : Math.ceil(root.getBoundingClientRect().height - 1 / devicePixelRatio),
  };
}

/** The element that has the focus, as far in as this document may look. */
function focused() {
  /** @type {any} */
  let element = document.activeElement;
  for (let inner; (inner = element?.shadowRoot?.activeElement ?? element?.contentDocument?.activeElement); ) element = inner;
  return element;
}

/** What a WebView must know of the element that has the focus. @param {any} element @param {string} secret */
function describeFocus(element, secret) {
  if (!element || (window !== top && !document.hasFocus())) return {};
  if (/^I?FRAME$/.test(element.tagName)) return { inFrame: true };
  const isTyped = (/** @type {any} */ field) => /^(text|search|email|url|tel|password|number|textarea)$/.test(field.type) && !field.readOnly && !field.disabled;
  const typed = isTyped(element);
  const isList = element.type === 'select-one' && element.size <= 1 && getComputedStyle(element).appearance !== 'base-select';
  const offers = isList || (/^(date|datetime-local|month|week|time|color)$/.test(element.type) && !element.readOnly);
  const open = offers && element.matches(':open');
  const { clicks, hit } = element.ownerDocument.defaultView?.[Symbol.for(secret)]?.input ?? {};
  // A page without scripts hears no click.
  const tapped = clicks?.size ? clicks.get(element)?.defaultPrevented === false : hit === element;
  const others = Array.from(typed ? (element.form?.elements ?? []) : []);
  const value = typed ? element.value : element.isContentEditable ? element.textContent : '';
  return {
    focus: element === element.ownerDocument.body ? undefined : { url: element.href, title: element.textContent?.slice(0, 200), editable: typed },
    field: typed || element.isContentEditable
      ? {
          id: [element.id, element.name, element.offsetTop, element.offsetLeft].join(),
          type: element.inputMode || (typed ? element.type : 'textarea'),
          action: element.enterKeyHint || undefined,
          hasNext: others.slice(others.indexOf(element) + 1).some((other) => isTyped(other) && other.checkVisibility()),
          value,
          start: element.selectionStart ?? value.length,
          end: element.selectionEnd ?? value.length,
        }
      : undefined,
    // The engine opens a date only by its icon, and not every list in a frame.
    choice: open || (offers && tapped)
      ? {
          open,
          type: element.type,
          value: element.value,
          min: element.min,
          max: element.max,
          selected: element.selectedIndex,
          options: isList ? Array.from(element.options, (/** @type {any} */ option) => ({ label: option.label, disabled: option.matches(':disabled') })) : undefined,
        }
      : undefined,
  };
}

/** Gives a field the user's choice. @param {any} element @param {string} property @param {string | number} value */
function choose(element, property, value) {
  if (element[property] === value) return;
  // React replaces the element's own setter, and would take the change for its own.
  Reflect.set(Object.getPrototypeOf(element), property, value, element);
  element.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  element.dispatchEvent(new Event('change', { bubbles: true }));
}

/** The keyboard's Next. @param {any} element */
function focusNext(element) {
  const all = Array.from(element.form.elements);
  all.slice(all.indexOf(element) + 1).find((other) => other.matches(':read-write') && other.checkVisibility())?.focus();
}

/** @param {HTMLInputElement} element @param {number} start @param {number} end */
function selectText(element, start, end) {
  element.setSelectionRange(start, end);
}

/** Scrolls as little as shows it. @param {any} element */
function reveal(element) {
  element.scrollIntoViewIfNeeded();
}

/** An accessibility service's click. @param {any} element @param {string} secret */
function click(element, secret) {
  /** @type {any} */ (window)[Symbol.for(secret)]?.input.clicks.clear();
  element.focus();
  element.click();
}

/** @param {HTMLElement} element */
function giveFocus(element) {
  element.focus();
}

/** @param {HTMLElement} element @param {string} text */
function setText(element, text) {
  element.focus();
  document.execCommand('selectAll');
  document.execCommand('insertText', false, text);
}

/** Scrolls by nearly its own size: down or up if it can, else sideways. @param {any} element @param {number} direction */
function turnPage(element, direction) {
  const box = element.scrollingElement ?? element;
  const side = box.scrollHeight > box.clientHeight + 1 ? { top: direction * box.clientHeight * 0.8 } : { left: direction * box.clientWidth * 0.8 };
  box.scrollBy({ ...side, behavior: 'instant' });
}

/** Tells of its scrolling, which is not heard outside its shadow root. @param {any} element @param {string} secret @param {number} id */
function watchScrolling(element, secret, id) {
  const box = element.scrollingElement ?? element;
  element.addEventListener('scroll', () => {
    const [maxX, maxY] = [box.scrollWidth - box.clientWidth, box.scrollHeight - box.clientHeight];
    /** @type {any} */ (window)[Symbol.for(secret)].post({ scrolled: id, x: box.scrollLeft, y: box.scrollTop, maxX, maxY });
  }, { passive: true });
}

/** @param {any} element @param {string} text */
function paste(element, text) {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  if (element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true, composed: true }))) {
    element.ownerDocument.execCommand('insertText', false, text);
  }
}

/** Whether the page has taken the finger that is down, which then makes no gesture. @param {string} secret */
function takesTouch(secret) {
  return { taken: !!(/** @type {any} */ (window)[Symbol.for(secret)]?.input?.touch?.event?.defaultPrevented) };
}

/** Makes a long press of the finger that is down, if that is in this document. @param {string} secret */
function longPress(secret) {
  const own = /** @type {any} */ (window)[Symbol.for(secret)];
  const { event, target } = own.input.touch ?? {};
  if (event?.type !== 'touchstart' || event.defaultPrevented) return;
  // That keeps its end from being a tap.
  addEventListener('touchend', (end) => own.input.touch.began === event && end.preventDefault(), { capture: true, once: true, passive: false });
  const { clientX, clientY } = event.changedTouches[0];
  const menu = new PointerEvent('contextmenu', { clientX, clientY, pointerType: 'touch', bubbles: true, cancelable: true, composed: true });
  if (target.dispatchEvent(menu) && !target.closest('a[href], button, img, canvas') && getComputedStyle(target).userSelect !== 'none') {
    own.post({ limit: "selecting a page's text by a long press" });
  }
}

/** What a touch begins on. @param {number} x @param {number} y @param {string} secret */
function hit(x, y, secret) {
  /** @type {any} */
  let element = document.elementFromPoint(x, y);
  while (element?.shadowRoot && element.shadowRoot.elementFromPoint(x, y) !== element) {
    element = element.shadowRoot.elementFromPoint(x, y);
  }
  const input = /** @type {any} */ (window)[Symbol.for(secret)]?.input;
  if (input) input.hit = element;
  const link = element?.closest('a[href]');
  return {
    url: link?.href,
    title: link?.textContent,
    src: element?.tagName === 'IMG' ? element.src : undefined,
    editable: element?.matches('input, textarea') || element?.isContentEditable,
  };
}

/** Ends when the engine has drawn the page as it is. @param {boolean} animates */
function drawn(animates) {
  /** @param {number} frames @returns {Promise<void>} */
  const after = (frames) => new Promise((next) => requestAnimationFrame(() => next(frames > 1 ? after(frames - 1) : undefined)));
  return animates ? after(4) : undefined;
}

/** Has a blank page's renderer lay out and draw a screen of text, too faint to be seen, and take it away again. */
function warmUp() {
  const text = document.body.appendChild(document.createElement('p'));
  text.style.cssText = 'font-family: sans-serif; color: #00000001; position: fixed; inset: 0';
  text.textContent = 'Any words, 0123456789 '.repeat(100);
  requestAnimationFrame(() => requestAnimationFrame(() => text.remove()));
}

/** @param {string} url @param {string} cause @param {boolean} anywhere */
function error(url, cause, anywhere) {
  if (!anywhere && location.protocol !== 'chrome-error:') return;
  document.documentElement.replaceChildren(document.createElement('head'), document.createElement('body'));
  document.title = 'Webpage not available';
  document.body.style.overflowWrap = 'anywhere';
  for (const [tag, text] of [['h2', document.title], ['p', `The webpage at ${url} could not be loaded because:`], ['p', cause]]) {
    document.body.appendChild(document.createElement(tag)).textContent = text;
  }
}

/** Counts the matches of a text, and selects the first or the next. @param {string} text @param {boolean} forward @param {boolean} first */
function search(text, forward, first) {
  if (first) getSelection()?.removeAllRanges();
  /** @type {any} */ (window).find(text, false, !forward, true);
  return { count: text ? document.body.innerText.toLowerCase().split(text.toLowerCase()).length - 1 : 0 };
}

/**
 * Runs before each document: the channel to Java, and the little that WebView has of its own.
 * @param {string} secret begins a prompt that is a call, and names the channel
 */
function prepare(secret) {
  if (Symbol.for(secret) in window) return;
  const scope = /** @type {any} */ (window);
  const [ask, tell] = [prompt.bind(window), scope[secret]];
  const { stringify, parse } = JSON;
  const PART = 10000;
  delete scope[secret];
  /** @type {Map<string, MessagePort>} */
  const ports = new Map();
  /** @param {string} id @param {MessagePort} port */
  const keep = (id, port) => {
    ports.set(id, port);
    port.onmessage = (event) => post({ port: id, data: String(event.data), ports: event.ports.map((sent) => keep(`js${Math.random()}`, sent)) });
    return id;
  };
  /** @param {string} id */
  const open = (id) => {
    const channel = new MessageChannel();
    keep(id, channel.port1);
    return channel.port2;
  };
  /** @param {object} message */
  const post = (message) => tell(stringify(message));
  /** A call that waits for Java. A prompt holds only so much. @param {object} message */
  const call = (message) => {
    let text = stringify(message, (_, value) => (ArrayBuffer.isView(value) ? Array.from(/** @type {any} */ (value)) : value))
      .replace(/[\ud800-\udfff]/g, (half) => `\\u${half.charCodeAt(0).toString(16)}`);
    for (; text.length > PART; text = text.slice(PART)) ask(`${secret}+${text.slice(0, PART)}`);
    const reply = parse(ask(`${secret}.${text}`) ?? '{}');
    if (reply.error) throw new Error(reply.error);
    return reply.object ? wrap(reply.object) : reply.value;
  };
  /** @param {{id: number, methods: string[]}} object */
  const wrap = ({ id, methods }) =>
    Object.fromEntries(methods.map((method) => [method, (/** @type {unknown[]} */ ...given) => call({ id, method, given })]));
  /** @type {Record<string, EventTarget & {onmessage?: Function}>} */
  const listeners = {};
  Object.defineProperty(window, Symbol.for(secret), {
    value: {
      wrap,
      post,
      /** @param {string} data @param {string[]} sent */
      toWindow: (data, sent) => dispatchEvent(new MessageEvent('message', { data, ports: sent.map(open) })),
      /** @param {string} id @param {string} data @param {string[]} sent */
      toPort: (id, data, sent) => ports.get(id)?.postMessage(data, sent.map(open)),
      /** @param {string} name */
      listen(name) {
        const postMessage = (/** @type {unknown} */ data) => post({ listener: name, data: String(data), origin, main: window === top });
        scope[name] = listeners[name] = Object.assign(new EventTarget(), { postMessage });
      },
      /** @param {string} name @param {string} data */
      reply(name, data) {
        listeners[name].onmessage?.(new MessageEvent('message', { data }));
        listeners[name].dispatchEvent(new MessageEvent('message', { data }));
      },
    },
  });
  let title = '';
  const changed = () => post({ changed: true });
  // Only the title and the way to it are watched: a record of every change would slow the page.
  const titles = new MutationObserver(followTitle);
  function followTitle() {
    const element = document.querySelector('title');
    if (element) titles.observe(element, { childList: true, characterData: true, subtree: true });
    for (const node of [document, document.documentElement, document.head]) {
      if (node) titles.observe(node, { childList: true });
    }
    if (title !== (title = document.title)) changed();
  }
  followTitle();
  addEventListener('DOMContentLoaded', followTitle);
  ['focusin', 'focusout'].forEach((type) => addEventListener(type, changed, true));
  // The engine's window is a single pixel.
  const outer = { outerWidth: () => (window === top ? innerWidth : screen.width), outerHeight: () => (window === top ? innerHeight : screen.height) };
  Object.entries(outer).forEach(([name, get]) => Object.defineProperty(window, name, { get, set: (value) => Object.defineProperty(window, name, { value, writable: true }) }));
  scope.close = () => post({ close: true });
  /** @type {[any, string, string][]} */
  const limits = [
    [navigator.mediaDevices, 'getUserMedia', "a page's camera and microphone"],
    [Element.prototype, 'requestFullscreen', 'a full-screen element'],
  ];
  for (const [owner, method, limit] of limits.filter(([owner]) => owner)) {
    const original = owner[method];
    owner[method] = function (/** @type {unknown[]} */ ...given) {
      post({ limit });
      return original.apply(this, given);
    };
  }
}

/**
 * Runs before each document, whose location is the device's.
 * @param {string} secret
 */
function prepareLocation(secret) {
  const own = /** @type {any} */ (window)[Symbol.for(secret)];
  if (own.located) return;
  const CODES = { PERMISSION_DENIED: 1, POSITION_UNAVAILABLE: 2, TIMEOUT: 3 };
  const ABSENT = { altitude: null, altitudeAccuracy: null, heading: null, speed: null };
  /** @type {Map<number, {found: Function, failed?: Function | null, once: boolean, limit?: number, timer?: number}>} */
  const waiting = new Map();
  let lastId = 0;
  /** @type {any} */
  let last;
  const tell = () => own.post({ locate: waiting.size > 0, origin: location.origin, secure: isSecureContext });
  /** @param {number} id */
  const leave = (id) => {
    clearTimeout(waiting.get(id)?.timer);
    if (waiting.delete(id) && !waiting.size) tell();
  };
  /** @param {number} id @param {any} news */
  const answer = (id, news) => {
    const wish = waiting.get(id);
    if (!wish) return;
    clearTimeout(wish.timer);
    if (wish.once || news.code === CODES.PERMISSION_DENIED) leave(id);
    queueMicrotask(() => (news.coords ? wish.found(news) : wish.failed?.({ ...CODES, ...news })));
  };
  /** @param {boolean} once @param {Function} found @param {Function | null} [failed] @param {PositionOptions} [options] */
  const join = (once, found, failed, options) => {
    const id = ++lastId;
    waiting.set(id, { found, failed, once, limit: options?.timeout });
    if (once && last && Date.now() - last.timestamp < (options?.maximumAge ?? 0)) answer(id, last);
    else tell();
    return id;
  };
  own.located = (/** @type {any} */ news) => {
    if (news.coords) last = { coords: { ...ABSENT, ...news.coords }, timestamp: news.timestamp };
    for (const [id, wish] of Array.from(waiting)) {
      // The time counts from the user's consent.
      if (!news.allowed) answer(id, news.coords ? last : news);
      else if (Number.isFinite(wish.limit)) wish.timer ??= setTimeout(() => answer(id, { code: CODES.TIMEOUT, message: 'Timeout expired' }), wish.limit);
    }
  };
  navigator.geolocation.getCurrentPosition = (...given) => void join(true, ...given);
  navigator.geolocation.watchPosition = (...given) => join(false, ...given);
  navigator.geolocation.clearWatch = leave;
}

/**
 * Runs before each document, and notes the user's last touch and its clicks, and what is copied.
 * @param {string} secret
 */
function prepareInput(secret) {
  const own = /** @type {any} */ (window)[Symbol.for(secret)];
  if (own.input) return;
  const input = (own.input = /** @type {any} */ ({ clicks: new Map() }));
  /** @param {string} type @param {(event: any) => unknown} note */
  const hear = (type, note) => addEventListener(type, note, { capture: true, passive: true });
  hear('touchstart', (event) => {
    input.clicks.clear();
    input.touch = { event, began: event, target: event.composedPath()[0] };
  });
  for (const type of ['touchend', 'touchcancel']) hear(type, () => (input.touch = { began: input.touch?.began }));
  // One tap can make several, by a label or a script. Only those on a field count, so that few are kept.
  hear('click', (event) => input.clicks.set(event.composedPath()[0].matches?.('input, select') ? event.composedPath()[0] : null, event));
  for (const type of ['copy', 'cut']) {
    addEventListener(type, (/** @type {any} */ event) => {
      const text = event.defaultPrevented ? event.clipboardData.getData('text/plain') : String(getSelection());
      if (event.isTrusted && text) own.post({ copy: text });
    });
  }
  if (navigator.clipboard) navigator.clipboard.writeText = async (text) => own.post({ copy: String(text) });
}

/**
 * Runs before each document, so that its timers can be held back. The engine can stop them only for good.
 * @param {string} secret
 */
function prepareTimers(secret) {
  const scope = /** @type {any} */ (window);
  const own = scope[Symbol.for(secret)];
  if (own.pause) return;
  /** @type {Map<number, () => void>} */
  const due = new Map();
  const soon = setTimeout.bind(window);
  let paused = false;
  for (const kind of ['Timeout', 'Interval']) {
    const [set, clear] = [scope[`set${kind}`].bind(window), scope[`clear${kind}`].bind(window)];
    scope[`set${kind}`] = (/** @type {any} */ task, /** @type {number} */ delay, /** @type {unknown[]} */ ...given) => {
      const run = () => task.apply(window, given);
      /** @type {number} */
      const id = set(typeof task === 'function' ? () => (paused ? due.set(id, run) : run()) : task, delay);
      return id;
    };
    scope[`clear${kind}`] = (/** @type {number} */ id) => void (due.delete(id), clear(id));
  }
  own.pause = (/** @type {boolean} */ next) => {
    paused = next;
    for (const [id, run] of paused ? [] : due) soon(() => due.delete(id) && run());
    for (let i = 0; i < window.length; i++) {
      try {
        scope[i][Symbol.for(secret)]?.pause(next);
      } catch {
        // A frame of another origin runs on.
      }
    }
  };
}

/** The page's icon, and those for a home screen. */
function icons() {
  const links = (/** @type {string} */ kind) =>
    Array.from(/** @type {NodeListOf<HTMLLinkElement>} */ (document.querySelectorAll(`link[href][rel${kind} i]`)));
  return {
    page: location.href,
    icon: links('~=icon').find((link) => !/svg/.test(link.type))?.href ?? (/^https?:/.test(location.href) ? `${location.origin}/favicon.ico` : undefined),
    touch: links('^=apple-touch-icon').map((link) => ({ url: link.href, precomposed: link.rel.endsWith('precomposed') })),
  };
}

/** Asks again for the images that a setting has kept out. */
function retryImages() {
  for (const image of Array.from(document.images)) {
    if (image.complete && !image.naturalWidth && image.src) image.setAttribute('src', image.src);
  }
}

/** Without DOM storage, a page's `localStorage` is null. */
function blockStorage() {
  Object.defineProperty(window, 'localStorage', { configurable: true, get: () => null });
}

/** Before a user's gesture, only what is muted plays. */
function blockAutoplay() {
  const isBlocked = (/** @type {any} */ media) => !media.muted && !navigator.userActivation.hasBeenActive;
  const play = HTMLMediaElement.prototype.play;
  HTMLMediaElement.prototype.play = function () {
    return isBlocked(this) ? Promise.reject(new DOMException('play() can only be initiated by a user gesture.', 'NotAllowedError')) : play.call(this);
  };
  addEventListener('play', (event) => {
    if (event.isTrusted && isBlocked(event.target)) {
      event.stopImmediatePropagation();
      /** @type {HTMLMediaElement} */ (event.target).pause();
    }
  }, true);
}

/** Without a user's gesture, a script is told that its window was refused. */
function blockPopups() {
  const open = window.open;
  window.open = (url, target, features) =>
    navigator.userActivation.isActive || /^_(self|top|parent)$/.test(target ?? '') ? open(url, target, features) : null;
}

/**
 * The host's own state must not show.
 * @param {boolean} up
 */
function setOnline(up) {
  const changed = navigator.onLine !== up;
  Object.defineProperty(navigator, 'onLine', { configurable: true, value: up });
  if (changed) dispatchEvent(new Event(up ? 'online' : 'offline'));
}
