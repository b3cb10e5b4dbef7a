/**
 * The configuration that all displays and processes share: locale, night mode, font scale, and the
 * default display's size and rotation.
 */
@NullMarked
package dev.morula.server.windows.config;

import org.jspecify.annotations.NullMarked;
