/**
 * {@code MediaStore}: an index of shared storage, and the rules of scoped storage.
 *
 * <p>The disk is the truth. One table has a row for each file and folder, and every request first
 * takes in what has changed on disk since the last, whoever changed it. Only a row's owner, its
 * favourite mark and its pending or trashed state are more than the disk says. A file's name shows
 * that state, as on Android.
 *
 * <p>{@code Client} says what a caller may read and write, as a condition on rows. The provider and
 * an app's direct use of a path, which the runtime asks about, both go by it.
 */
@NullMarked
package dev.morula.media.store;

import org.jspecify.annotations.NullMarked;
