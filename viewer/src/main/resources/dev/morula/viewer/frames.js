import { pause } from './device.js';

/** @typedef {Uint8Array<ArrayBuffer> | null} Frame A JPEG, or null once the stream has ended. */

const RETRY_MILLIS = 500;

/**
 * Hands out a display's frames. Of the pages that watch it, the one with the lock has the stream.
 * @param {number} displayId
 * @param {AbortSignal} signal
 * @param {(frame: Frame) => void} show
 */
export function watch(displayId, signal, show) {
  const name = `${location.pathname}screen?${displayId}`;
  const pages = new BroadcastChannel(name);
  /** @type {Frame} What this page has had from its own stream. */
  let streamed = null;
  pages.addEventListener('message', ({ data }) => {
    if (data !== 'joined') show(data);
    else if (streamed) pages.postMessage(streamed);
  });
  pages.postMessage('joined');
  signal.addEventListener('abort', () => pages.close());

  /** @param {Frame} frame */
  const share = (frame) => {
    if (signal.aborted) return;
    streamed = frame;
    show(frame);
    pages.postMessage(frame);
  };
  // The stream also ends when the framework restarts, which is no reason to give up.
  navigator.locks.request(name, { signal }, async () => {
    while (!signal.aborted) {
      await read(name, signal, share).catch(() => {});
      share(null);
      if (!signal.aborted) await pause(RETRY_MILLIS);
    }
  }).catch((error) => signal.aborted || Promise.reject(error));
}

/**
 * Each frame is its length in four bytes, and a JPEG.
 * @param {string} route
 * @param {AbortSignal} signal
 * @param {(frame: Frame) => void} share
 */
async function read(route, signal, share) {
  const response = await fetch(route, { signal });
  if (!response.ok || !response.body) return;
  const reader = response.body.getReader();
  let pending = new Uint8Array();
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    const joined = new Uint8Array(pending.length + next.value.length);
    joined.set(pending);
    joined.set(next.value, pending.length);
    pending = joined;
    while (pending.length >= 4) {
      const end = 4 + new DataView(pending.buffer, pending.byteOffset).getUint32(0);
      if (pending.length < end) break;
      share(pending.slice(4, end));
      pending = pending.subarray(end);
    }
  }
}
