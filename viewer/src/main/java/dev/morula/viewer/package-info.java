/**
 * The viewer: a page, and the few routes behind it, served by init on loopback.
 *
 * <p>But for the snapshots, the page can do nothing that {@code adb shell} cannot. A route that
 * streams has a thread of its own, which is all that a slow browser holds up. The JDK's own HTTP
 * server serves it: a web framework would add its start-up to every boot.
 *
 * <p>A browser opens at most six connections to a server, for all its pages together. So only a
 * display's picture is streamed, to one page, which hands it to the others. Each page asks for the
 * rest a few times a second, from where it left off in the log.
 */
@NullMarked
package dev.morula.viewer;

import org.jspecify.annotations.NullMarked;
