/**
 * The job scheduler. A job runs as soon as its delay has passed and its constraints hold, or at its
 * deadline: there is no batching, quota or standby bucket. Doze holds jobs back. A job that
 * requires an idle device runs only when forced, and storage is never low.
 *
 * <p>{@code Jobs} decides, on the loop, and {@code JobServiceContext} carries out one run in the
 * app. Of the jobs with one key, at most one is scheduled and at most one runs: a replacement waits
 * until the run that it stopped has ended.
 */
@NullMarked
package dev.morula.server.services.job;

import org.jspecify.annotations.NullMarked;
