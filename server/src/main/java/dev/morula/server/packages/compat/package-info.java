/** Compat changes: the behaviours that depend on an app's target SDK. */
@NullMarked
package dev.morula.server.packages.compat;

import org.jspecify.annotations.NullMarked;
