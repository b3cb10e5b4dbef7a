package dev.morula.runtime.jdk;

import static java.util.Objects.requireNonNullElse;

import dev.morula.runtime.link.ServesApps;
import java.util.Optional;
import java.util.logging.ConsoleHandler;
import java.util.logging.FileHandler;
import java.util.logging.Filter;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.MemoryHandler;

/** The JDK looks for the classes that a logging configuration names where an app's are not. */
public final class AppLogHandlers {
  private AppLogHandlers() {}

  @ServesApps(
      value = {ConsoleHandler.class, FileHandler.class},
      as = ServesApps.Role.ANY_NEW_OBJECT)
  public static void configure(Object made) {
    var handler = (Handler) made;
    String prefix = made.getClass().getName();
    ofApp(prefix + ".filter", Filter.class).ifPresent(handler::setFilter);
    ofApp(prefix + ".formatter", Formatter.class).ifPresent(handler::setFormatter);
  }

  /** A class that cannot be made leaves the default, as on Android. */
  private static <T> Optional<T> ofApp(String property, Class<T> type) {
    String name = LogManager.getLogManager().getProperty(property);
    try {
      ClassLoader loader = Thread.currentThread().getContextClassLoader();
      return name == null
          ? Optional.empty()
          : Optional.of(
              loader.loadClass(name.strip()).asSubclass(type).getConstructor().newInstance());
    } catch (ReflectiveOperationException | ClassCastException e) {
      return Optional.empty();
    }
  }

  /** What an app gets for a {@link MemoryHandler}. */
  @ServesApps(value = MemoryHandler.class, as = ServesApps.Role.SUBCLASS)
  public static class InMemory extends MemoryHandler {
    private static final String PREFIX = MemoryHandler.class.getName();

    public InMemory() {
      this(
          ofApp(PREFIX + ".target", Handler.class)
              .orElseThrow(() -> new RuntimeException("MemoryHandler can't load its target")),
          Integer.parseInt(setting("size", "1000")),
          Level.parse(setting("push", "SEVERE")));
      super.setLevel(Level.parse(setting("level", "ALL")));
    }

    public InMemory(Handler target, int size, Level push) {
      super(target, size, push);
      ofApp(PREFIX + ".filter", Filter.class).ifPresent(super::setFilter);
      ofApp(PREFIX + ".formatter", Formatter.class).ifPresent(super::setFormatter);
    }

    private static String setting(String name, String otherwise) {
      return requireNonNullElse(
              LogManager.getLogManager().getProperty(PREFIX + "." + name), otherwise)
          .strip();
    }
  }
}
