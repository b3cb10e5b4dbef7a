/**
 * Services that apps expect on every phone, for things that this device has none of: no widget is
 * placed, no biometric sensor exists, and no role is on offer. Without them, their managers would
 * be null.
 */
@NullMarked
package dev.morula.server.absent;

import org.jspecify.annotations.NullMarked;
