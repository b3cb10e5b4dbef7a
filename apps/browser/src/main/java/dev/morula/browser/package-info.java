/**
 * The handler of web links, searches and places. It shows what it was asked for, and loads nothing.
 */
@NullMarked
package dev.morula.browser;

import org.jspecify.annotations.NullMarked;
