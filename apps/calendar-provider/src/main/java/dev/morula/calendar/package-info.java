/**
 * The provider behind {@code CalendarContract}.
 *
 * <p>Calendars, events and what belongs to an event are tables. Instances are not stored: each
 * query works them out for its range, so they cannot be stale. A sync adapter writes as it likes
 * within its account. What an app writes is marked dirty, and a synced event that it deletes stays
 * as a tombstone for the adapter.
 */
@NullMarked
package dev.morula.calendar;

import org.jspecify.annotations.NullMarked;
