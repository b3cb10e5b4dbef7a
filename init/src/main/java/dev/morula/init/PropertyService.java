package dev.morula.init;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.protocol.PropertyArea;
import dev.morula.protocol.files.StateFiles;
import dev.morula.protocol.folder.RunFolder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TimeZone;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The one writer of system properties. It holds them to the rules of Android's init. */
public final class PropertyService {
  private static final Pattern NAME = Pattern.compile("[\\w@:-]++(?:\\.[\\w@:-]++)*+");

  private final PropertyArea.Writer writer;
  private final Path persistentFile;
  private final Properties persistent = new Properties();
  private final Map<String, String> built = new HashMap<>();
  private final Map<String, Consumer<String>> triggers = new ConcurrentHashMap<>();

  PropertyService(RunFolder run, Path persistentFile) {
    this.writer = new PropertyArea.Writer(run);
    this.persistentFile = persistentFile;
  }

  /**
   * Loads the image's properties and this boot's, where the last line for a name wins, then the
   * persistent ones.
   */
  synchronized void load(Path buildProp, List<String> ofThisBoot) throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(buildProp));
    lines.addAll(ofThisBoot);
    for (String line : lines) {
      int equals = line.indexOf('=');
      if (equals > 0 && !line.stripLeading().startsWith("#")) {
        built.put(line.substring(0, equals).strip(), line.substring(equals + 1).strip());
      }
    }
    built.forEach(writer::put);
    reloadPersistent();
  }

  /** Takes the persistent properties from their file, and forgets any that it no longer has. */
  synchronized void reloadPersistent() throws IOException {
    persistent
        .stringPropertyNames()
        .forEach(name -> writer.put(name, built.getOrDefault(name, "")));
    persistent.clear();
    if (Files.exists(persistentFile)) {
      try (InputStream in = Files.newInputStream(persistentFile)) {
        persistent.load(in);
        persistent
            .stringPropertyNames()
            .forEach(name -> writer.put(name, persistent.getProperty(name)));
      } catch (IllegalArgumentException e) {
        throw new IOException(persistentFile + " is damaged: " + e.getMessage(), e);
      }
    }
  }

  PropertyArea area() {
    return writer.area();
  }

  /** The value, which is empty if the property is not set. */
  public String get(String name) {
    return Objects.requireNonNullElse(writer.area().get(name), "");
  }

  /** Every property, sorted by name. */
  public Map<String, String> all() {
    return writer.area().all();
  }

  /**
   * Sets a property for all processes.
   *
   * @throws IllegalArgumentException with the reason, if it may not be set so
   */
  public void set(String name, String value) throws IOException {
    store(name, value);
    Consumer<String> trigger = triggers.get(name);
    if (trigger != null) {
      trigger.accept(value);
    }
  }

  /** Waits until a property has a value, and returns whether it got there in time. */
  public synchronized boolean await(String name, String value, Duration limit)
      throws InterruptedException {
    long deadline = System.nanoTime() + limit.toNanos();
    while (!get(name).equals(value)) {
      long left = deadline - System.nanoTime();
      if (left <= 0) {
        return false;
      }
      TimeUnit.NANOSECONDS.timedWait(this, left);
    }
    return true;
  }

  /** Runs an action, on the setter's thread, whenever a property is set. */
  void onSet(String name, Consumer<String> action) {
    triggers.put(name, action);
  }

  /** Forgets what a reboot forgets, but for read-only properties, which readers may have cached. */
  synchronized void reset(Predicate<String> kept) {
    for (String name : all().keySet()) {
      if (!isReadOnly(name) && !isPersistent(name) && !kept.test(name)) {
        writer.put(name, built.getOrDefault(name, ""));
      }
    }
    notifyAll();
  }

  /** Clears a property of the first boot's, so that a reboot does not bring it back. */
  synchronized void forget(String name) {
    if (built.remove(name) != null) {
      clear(name);
    }
  }

  synchronized void clear(String name) {
    writer.put(name, "");
    notifyAll();
  }

  private synchronized void store(String name, String value) throws IOException {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException("'" + name + "' is not a legal property name");
    }
    if (isReadOnly(name) && writer.area().get(name) != null) {
      throw new IllegalArgumentException(name + " is read-only and already set");
    }
    if (!isReadOnly(name) && value.getBytes(UTF_8).length > PropertyArea.MAX_VALUE_BYTES) {
      throw new IllegalArgumentException(
          "the value of " + name + " is longer than " + PropertyArea.MAX_VALUE_BYTES + " bytes");
    }
    writer.put(name, value);
    notifyAll();
    if (isPersistent(name) && !value.equals(persistent.setProperty(name, value))) {
      ByteArrayOutputStream content = new ByteArrayOutputStream();
      persistent.store(content, null);
      StateFiles.write(persistentFile, content.toByteArray());
    }
  }

  private static boolean isReadOnly(String name) {
    return name.startsWith("ro.");
  }

  private static boolean isPersistent(String name) {
    return name.startsWith("persist.");
  }

  /** The device's time zone, which is the host's until somebody sets another. */
  public ZoneId timeZone() {
    String id = get("persist.sys.timezone");
    return id.isEmpty() ? ZoneId.systemDefault() : TimeZone.getTimeZone(id).toZoneId();
  }
}
