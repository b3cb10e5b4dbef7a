package dev.morula.server.packages.user;

/** Hears, on the loop, what becomes of users. */
public interface UserListener {
  /** The user's components that are not aware of direct boot can run from now on. */
  default void unlocked(int userId) {}

  /** Another user is on screen. */
  default void switched(int from, int to) {}

  /** The user's processes are gone. */
  default void stopped(int userId) {}
}
