/**
 * Measurements that take too long for CI: the benchmark, and the sweep over ApiDemos' activities.
 * Both drive a device of their own through the public API.
 */
@NullMarked
package dev.morula.bench;

import org.jspecify.annotations.NullMarked;
