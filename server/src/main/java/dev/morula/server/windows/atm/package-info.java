/**
 * The activity task manager: the Binder interfaces, shell commands and dumps of activities. {@link
 * dev.morula.server.windows.atm.TaskSupervisor} joins the tree, the starts and the life cycle into
 * one machine, which the tests run among fakes.
 */
@NullMarked
package dev.morula.server.windows.atm;

import org.jspecify.annotations.NullMarked;
