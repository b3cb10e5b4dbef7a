/**
 * The device's sensors. A sensor's value is a system property, which the shell sets and each app
 * that listens samples at the rate that it asked for. With no listener, nothing runs.
 */
@NullMarked
package dev.morula.runtime.sensor;

import org.jspecify.annotations.NullMarked;
