/**
 * Our own Binder interfaces, which have no AIDL. A {@link dev.morula.runtime.rpc.Call} is declared
 * once, and both its caller and its {@link dev.morula.runtime.rpc.Endpoint} use that.
 */
@NullMarked
package dev.morula.runtime.rpc;

import org.jspecify.annotations.NullMarked;
