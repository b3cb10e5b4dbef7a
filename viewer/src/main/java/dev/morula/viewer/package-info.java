/**
 * The viewer: a page, and the few routes behind it, served by init on loopback.
 *
 * <p>Every route is a shell command, so the page can do nothing that {@code adb shell} cannot. A
 * route that streams has a thread of its own, which is all that a slow browser holds up. The JDK's
 * own HTTP server serves it: streamed responses do what a WebSocket would, and a web framework
 * would add its start-up to every boot.
 */
@NullMarked
package dev.morula.viewer;

import org.jspecify.annotations.NullMarked;
