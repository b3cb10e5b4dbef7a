package dev.morula.server.packages.state;

import android.os.UserHandle;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/**
 * The users, as far as packages depend on them. The user controller decides about them.
 *
 * @param locked the running users whose credential has not been given yet
 * @param current the user on screen
 */
public record Users(Set<Integer> all, Set<Integer> running, Set<Integer> locked, int current) {
  public Users {
    all = Collections.unmodifiableSet(new TreeSet<>(all));
    running = Collections.unmodifiableSet(new TreeSet<>(running));
    locked = Set.copyOf(locked);
  }

  /** As at boot: only the system user runs. */
  public static Users of(Set<Integer> all) {
    return new Users(all, Set.of(UserHandle.USER_SYSTEM), Set.of(), UserHandle.USER_SYSTEM);
  }

  /** The value of a shell command's {@code --user}: a user that exists, or {@code USER_ALL}. */
  public int parse(String argument) {
    int user = UserHandle.parseUserArg(argument);
    if (user != UserHandle.USER_CURRENT && user != UserHandle.USER_ALL && !all.contains(user)) {
      throw new IllegalArgumentException("User " + argument + " does not exist");
    }
    return user == UserHandle.USER_CURRENT ? current : user;
  }

  /** As {@link #parse}, for a command that acts on one user. */
  public int parseOne(String argument) {
    int user = parse(argument);
    if (user == UserHandle.USER_ALL) {
      throw new IllegalArgumentException("This command takes one user, not all");
    }
    return user;
  }

  /** The users that {@code userId} stands for. */
  public Set<Integer> matching(int userId) {
    return userId == UserHandle.USER_ALL ? all : Set.of(userId);
  }

  /** Checks the {@code --user} of a command whose subject all users share. */
  public static void requireSystemUser(String argument) {
    int user = UserHandle.parseUserArg(argument);
    if (user != UserHandle.USER_SYSTEM
        && user != UserHandle.USER_CURRENT
        && user != UserHandle.USER_ALL) {
      throw new IllegalArgumentException("This command cannot act for user " + argument);
    }
  }
}
