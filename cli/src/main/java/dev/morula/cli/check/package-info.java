/**
 * {@code morula check}. The explorer walks an app's screens and disturbs each. A disturbance ends
 * in the configuration that it began in, so a correct screen looks the same before and after. What
 * differs is only a suspicion, until the judge has seen it again on a clean app, and not without
 * the disturbance.
 */
@NullMarked
package dev.morula.cli.check;

import org.jspecify.annotations.NullMarked;
