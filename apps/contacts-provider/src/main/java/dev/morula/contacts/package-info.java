/**
 * The contacts. Each raw contact is a contact of its own, with the same id: nothing is joined,
 * synced or grouped, and there are no photos.
 */
@NullMarked
package dev.morula.contacts;

import org.jspecify.annotations.NullMarked;
