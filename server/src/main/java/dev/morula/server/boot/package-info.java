/**
 * SystemServer: which services there are, and the order in which they start. Only this package
 * knows them all.
 */
@NullMarked
package dev.morula.server.boot;

import org.jspecify.annotations.NullMarked;
