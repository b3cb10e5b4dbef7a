/** What test tools ask of the shell: {@code uiautomator}, {@code monkey}, and waiting for idle. */
@NullMarked
package dev.morula.server.tools.automation;

import org.jspecify.annotations.NullMarked;
