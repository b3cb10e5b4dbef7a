/**
 * Accessibility: services look at other processes' windows and act on their views.
 *
 * <p>Accessibility is on while a service is connected: an app's own, a test's {@code UiAutomation},
 * or the shell's {@code uiautomator}. Each window then registers a connection. A service's request
 * is passed to that connection, and the window answers the service directly; events go from apps
 * through here to each service that wants them.
 *
 * <p>Nothing here needs the loop, which only says when the screen's windows have changed, so a
 * service's look-ups never wait for it.
 */
@NullMarked
package dev.morula.server.windows.accessibility;

import org.jspecify.annotations.NullMarked;
