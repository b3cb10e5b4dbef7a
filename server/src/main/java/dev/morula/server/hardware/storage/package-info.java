/** Shared storage: one emulated volume, always mounted, which is a folder of the device's. */
@NullMarked
package dev.morula.server.hardware.storage;

import org.jspecify.annotations.NullMarked;
