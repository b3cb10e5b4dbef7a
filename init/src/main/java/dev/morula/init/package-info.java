/**
 * The first process of a device, and the last: what must outlive a crash of system_server.
 *
 * <p>{@link dev.morula.init.Init} starts logd, the property service, servicemanager and zygote, and
 * then keeps one system_server alive. When that dies, every app dies with it, as on Android, and
 * the framework boots again; the log, the properties and adb connections stay.
 *
 * <p>Zygote's state and all supervision belong to one thread. That thread, or the {@link
 * dev.morula.init.Sandbox}'s, also starts every JVM, because the kernel ties a child's parent-death
 * signal to the thread that started it. Logd, the properties and servicemanager each have one lock,
 * and call nobody while they hold it.
 *
 * <p>Nothing polls: an idle init has no timer pending.
 */
@NullMarked
package dev.morula.init;

import org.jspecify.annotations.NullMarked;
