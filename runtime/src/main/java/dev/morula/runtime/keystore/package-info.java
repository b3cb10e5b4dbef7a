/**
 * Android's cryptographic providers, over the JDK's. {@code AndroidKeyStore} keeps each uid's keys
 * in files: they outlive the process and go with the app's data, but nothing guards them, and the
 * limits on a key's use are not enforced.
 */
@NullMarked
package dev.morula.runtime.keystore;

import org.jspecify.annotations.NullMarked;
