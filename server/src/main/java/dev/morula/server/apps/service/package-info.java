/**
 * Apps' services: started, bound and foreground.
 *
 * <p>A service runs while it is started or has a connection that asked to create it. Every change
 * of those reasons ends in {@code ActiveServices.update}, which creates the service, sends what is
 * due, or destroys it. If its process dies while a reason remains, it is restarted after a delay
 * that grows; starts that it had not finished are delivered again.
 *
 * <p>Every call into a service must be answered in time, or its process is not responding. No
 * connection outlives its client. The records belong to the loop; {@link
 * dev.morula.server.apps.service.ServiceRequests} is the way in from other threads.
 */
@NullMarked
package dev.morula.server.apps.service;

import org.jspecify.annotations.NullMarked;
