/**
 * Settings, and the two small screens that Android keeps beside it: uninstall and fallback Home.
 */
@NullMarked
package dev.morula.settings;

import org.jspecify.annotations.NullMarked;
