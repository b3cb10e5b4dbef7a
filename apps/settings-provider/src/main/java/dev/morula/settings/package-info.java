/**
 * The provider behind {@code android.provider.Settings} and {@code DeviceConfig}. It runs inside
 * system_server.
 *
 * <p>There is a table for each {@link dev.morula.settings.Namespace}, held in memory. A change is
 * on disk, whole, before its call returns and before observers hear of it.
 */
@NullMarked
package dev.morula.settings;

import org.jspecify.annotations.NullMarked;
