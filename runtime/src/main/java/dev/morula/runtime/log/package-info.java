/** A process's side of logd: Android's text and event logs, and its standard streams. */
@NullMarked
package dev.morula.runtime.log;

import org.jspecify.annotations.NullMarked;
