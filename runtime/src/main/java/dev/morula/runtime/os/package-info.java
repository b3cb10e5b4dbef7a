/** The native side of {@code android.os}, apart from Binder and Parcel. */
@NullMarked
package dev.morula.runtime.os;

import org.jspecify.annotations.NullMarked;
