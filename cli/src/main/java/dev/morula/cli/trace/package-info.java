/** Turns the events that a device's processes have recorded into a trace file and a summary. */
@NullMarked
package dev.morula.cli.trace;

import org.jspecify.annotations.NullMarked;
