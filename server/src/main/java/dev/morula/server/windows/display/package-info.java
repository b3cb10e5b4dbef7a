/**
 * Displays: their size, density and rotation, and what follows from those for apps.
 *
 * <p>A {@link dev.morula.server.windows.display.LogicalDisplay} is a value. The window manager
 * decides when it changes; this package publishes the change to apps and to the global
 * configuration.
 */
@NullMarked
package dev.morula.server.windows.display;

import org.jspecify.annotations.NullMarked;
