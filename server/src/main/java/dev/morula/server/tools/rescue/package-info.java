/**
 * RescueParty: when system_server keeps restarting, or a persistent app keeps crashing, a bad
 * setting is the likeliest cause, so ever more settings are reset until the loop ends. Android's
 * last resort is to offer a wipe; here it is a line in the log, and no app's data is ever touched.
 *
 * <p>The counts are system properties, so they outlast system_server. The level outlasts a reboot
 * too, and falls back once the device has been well for an hour.
 */
@NullMarked
package dev.morula.server.tools.rescue;

import org.jspecify.annotations.NullMarked;
