/** Sorts the files that a user names into apps, each with its splits, and installs them. */
@NullMarked
package dev.morula.cli.install;

import org.jspecify.annotations.NullMarked;
