/**
 * {@code morula test}: runs an instrumentation's tests on scratch devices, and reports them.
 *
 * <p>The runner first lists its tests. Each device then runs its share in one process, and in a
 * further one after every crash or hang, so that each listed test ends with exactly one result.
 * {@code Results} holds those, and its reports count a test that has none yet as an error, so a run
 * that is cut short never looks green.
 */
@NullMarked
package dev.morula.cli.suite;

import org.jspecify.annotations.NullMarked;
