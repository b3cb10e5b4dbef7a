/** Settings, and the fallback Home that Android keeps beside it. */
@NullMarked
package dev.morula.settings;

import org.jspecify.annotations.NullMarked;
