/**
 * {@code AndroidKeyStore}, over the JDK's algorithms. It keeps each uid's keys in files: they
 * outlive the process and go with the app's data, but nothing guards the files. An app gets only a
 * handle for a key, with which our own ciphers, MACs and signatures work within the key's limits.
 */
@NullMarked
package dev.morula.runtime.keystore;

import org.jspecify.annotations.NullMarked;
