/**
 * What Android's media and audio servers give an app, on a device whose speaker nobody hears and
 * whose microphone gives silence.
 *
 * <p>Each {@code *Natives} class translates for one framework class, and a plain object behind it
 * holds the state machine. No sample is mixed. A position is worked out from the device's clock
 * when it is asked for, and a timer is set only for what the app must be told, so a sound that
 * plays costs nothing and follows time travel.
 */
@NullMarked
package dev.morula.runtime.audio;

import org.jspecify.annotations.NullMarked;
