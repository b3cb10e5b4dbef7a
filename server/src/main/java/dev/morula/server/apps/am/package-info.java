/**
 * The activity manager: the one Binder interface, shell command and dump through which Android
 * shows processes, services, providers, broadcasts and tasks.
 *
 * <p>Their logic is in their own packages. This one wires them together, binds each new process to
 * its application, and turns changes of packages into kills and broadcasts.
 */
@NullMarked
package dev.morula.server.apps.am;

import org.jspecify.annotations.NullMarked;
