/**
 * WebView, on a Chromium that is driven over the DevTools protocol. This code runs in the process
 * of the app that shows the WebView, which has one {@link Engine}.
 *
 * <p>A {@link Provider} is one WebView. Its {@link Page} is a tab of the engine, and has a thread
 * on which commands go out in order and events come in. That thread never waits for the renderer.
 * Each other class looks after one subject of a page. Calls to the app's clients are made on the
 * WebView's thread.
 */
@NullMarked
package dev.morula.webview;

import org.jspecify.annotations.NullMarked;
