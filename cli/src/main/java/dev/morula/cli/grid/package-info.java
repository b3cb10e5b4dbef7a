/** A device as a node of Selenium Grid: an Appium server for it, and Grid's own relay in front. */
@NullMarked
package dev.morula.cli.grid;

import org.jspecify.annotations.NullMarked;
