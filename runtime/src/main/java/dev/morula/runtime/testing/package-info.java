/** What a process tells the system for the reports on its tests. None of it runs outside a test. */
@NullMarked
package dev.morula.runtime.testing;

import org.jspecify.annotations.NullMarked;
