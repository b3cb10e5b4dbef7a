// What the provider asks of a page. Each function is sent alone, so none may use another.
// @ts-check

/** The page's title and size, and the field that has the focus. */
function state() {
  const root = document.documentElement ?? document.createElement('html');
  /** @type {any} */
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement ?? focused?.contentDocument?.activeElement) {
    focused = focused.shadowRoot?.activeElement ?? focused.contentDocument.activeElement;
  }
  const typed = /^(text|search|email|url|tel|password|number|textarea)$/.test(focused?.type) && !focused.readOnly;
  const value = typed ? focused.value : (focused?.textContent ?? '');
  const whole = document.scrollingElement ?? root;
  const viewport = document.head?.querySelector('meta[name=viewport]')?.getAttribute('content') ?? '';
  return {
    title: document.title,
    viewport: Object.fromEntries(Array.from(viewport.toLowerCase().matchAll(/([\w-]+)\s*=\s*([^\s,;]+)/g), (pair) => pair.slice(1))),
    focus: focused && focused !== document.body ? { url: focused.href, title: focused.textContent?.slice(0, 200), editable: typed } : undefined,
    width: whole.scrollWidth,
    // A page that fills its view is up to one of the screen's pixels higher, and must not grow by that.
    height: whole.scrollHeight > innerHeight ? whole.scrollHeight : Math.ceil(root.getBoundingClientRect().height - 1 / devicePixelRatio),
    field: typed || focused?.isContentEditable
      ? {
          id: [focused.id, focused.name, focused.offsetTop, focused.offsetLeft].join(),
          type: focused.inputMode || (typed ? focused.type : 'textarea'),
          value,
          start: focused.selectionStart ?? value.length,
          end: focused.selectionEnd ?? value.length,
        }
      : undefined,
  };
}

/** @param {number} x @param {number} y */
function hit(x, y) {
  /** @type {any} */
  let element = document.elementFromPoint(x, y);
  while (element?.shadowRoot && element.shadowRoot.elementFromPoint(x, y) !== element) {
    element = element.shadowRoot.elementFromPoint(x, y);
  }
  const link = element?.closest('a[href]');
  const list = element?.tagName === 'SELECT' && !element.disabled && element.size <= 1;
  return {
    url: link?.href,
    title: link?.textContent,
    src: element?.tagName === 'IMG' ? element.src : undefined,
    editable: element?.matches('input, textarea') || element?.isContentEditable,
    picker: /^(date|datetime-local|month|week|time|color)$/.test(element?.type) || undefined,
    options: list ? Array.from(element.options, (option) => option.label) : undefined,
    selected: element?.selectedIndex,
  };
}

/** Chooses in the list that has the focus. @param {number} index */
function select(index) {
  const list = /** @type {HTMLSelectElement} */ (document.activeElement);
  list.selectedIndex = index;
  ['input', 'change'].forEach((type) => list.dispatchEvent(new Event(type, { bubbles: true })));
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
