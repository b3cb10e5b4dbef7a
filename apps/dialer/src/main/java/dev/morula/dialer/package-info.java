/**
 * The phone app of a device with no modem: a number can be dialled, and a call says that it fails.
 */
@NullMarked
package dev.morula.dialer;

import org.jspecify.annotations.NullMarked;
