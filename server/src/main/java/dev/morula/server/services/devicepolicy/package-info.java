/** What apps ask of device policy, on a device that nobody manages. No admin can be activated. */
@NullMarked
package dev.morula.server.services.devicepolicy;

import org.jspecify.annotations.NullMarked;
