/**
 * What the rest of the runtime stands on: the system calls, this process's identity, and the table
 * that gives Java objects the place of native pointers.
 */
@NullMarked
package dev.morula.runtime.sys;

import org.jspecify.annotations.NullMarked;
