package dev.morula.runtime.jdk;

import static java.util.Objects.requireNonNull;

import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.mock.Mocks;
import java.time.ZoneId;
import java.time.zone.ZoneRules;
import java.time.zone.ZoneRulesProvider;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Android's {@link TimeZone} knows only the ids of the tz database, so {@code PST} is GMT to it.
 * Its {@link ZoneId} knows ICU's, among which {@code PST} is. The JDK has it the other way round.
 */
@ServesApps({TimeZone.class, ZoneId.class})
public final class AppZoneIds {
  private static final Set<String> SHORT_IN_THE_DATABASE = Set.of("EST", "HST", "MST");

  private AppZoneIds() {}

  /** The JDK also reads an offset with seconds. */
  public static TimeZone getTimeZone(String id) {
    boolean hasSeconds = id.startsWith("GMT") && id.indexOf(':') != id.lastIndexOf(':');
    return TimeZone.getTimeZone(
        (hasSeconds || isUnknown(id)) && !Mocks.hasMockedStatics(TimeZone.class) ? "GMT" : id);
  }

  public static String[] getAvailableIDs() {
    return known(TimeZone.getAvailableIDs());
  }

  public static String[] getAvailableIDs(int rawOffset) {
    return known(TimeZone.getAvailableIDs(rawOffset));
  }

  private static String[] known(String[] ids) {
    return Stream.of(ids).filter(id -> !isUnknown(id)).toArray(String[]::new);
  }

  private static boolean isUnknown(String id) {
    return id.startsWith("SystemV/") || (isShort(id) && !SHORT_IN_THE_DATABASE.contains(id));
  }

  private static boolean isShort(@Nullable String id) {
    return id != null && id.length() == 3 && ZoneId.SHORT_IDS.containsKey(id);
  }

  public static ZoneId of(String id) {
    if (isShort(id)) {
      ShortIds.register();
    }
    return ZoneId.of(id);
  }

  public static Set<String> getAvailableZoneIds() {
    ShortIds.register();
    return ZoneId.getAvailableZoneIds();
  }

  /** Registered on first use, since that reads the JDK's whole database. */
  private static final class ShortIds extends ZoneRulesProvider {
    private static boolean isRegistered;

    static synchronized void register() {
      if (!isRegistered) {
        registerProvider(new ShortIds());
        isRegistered = true;
      }
    }

    @Override
    protected Set<String> provideZoneIds() {
      return ZoneId.SHORT_IDS.keySet();
    }

    @Override
    protected ZoneRules provideRules(String id, boolean forCaching) {
      return getRules(requireNonNull(ZoneId.SHORT_IDS.get(id)), forCaching);
    }

    @Override
    protected NavigableMap<String, ZoneRules> provideVersions(String id) {
      return getVersions(requireNonNull(ZoneId.SHORT_IDS.get(id)));
    }
  }
}
