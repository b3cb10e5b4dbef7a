/**
 * {@code android.os.Parcel}'s storage. The bytes have Android's own layout, so that sizes and
 * limits are a device's. Binders and file descriptors lie beside the bytes, each at its offset.
 */
@NullMarked
package dev.morula.runtime.parcel;

import org.jspecify.annotations.NullMarked;
