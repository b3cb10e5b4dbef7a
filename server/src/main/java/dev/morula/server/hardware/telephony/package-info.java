/**
 * The telephony registry of a device with no modem. A listener hears once that there is no service
 * and no call, and that never changes.
 */
@NullMarked
package dev.morula.server.hardware.telephony;

import org.jspecify.annotations.NullMarked;
