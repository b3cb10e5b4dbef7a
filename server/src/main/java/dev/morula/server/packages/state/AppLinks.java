package dev.morula.server.packages.state;

import android.content.IntentFilter;
import android.net.Uri;
import com.android.internal.pm.pkg.component.ParsedIntentInfo;
import dev.morula.server.packages.parsing.Component;
import dev.morula.server.packages.parsing.ComponentKind;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What has been settled about a package's web hosts.
 *
 * @param verified by host, the state as {@code pm get-app-links} words it. No host is asked at an
 *     install, so one that is not here counts as verified.
 * @param selected the hosts for which the user has chosen this package
 * @param allowed false if the user wants no link opened by it
 */
public record AppLinks(Map<String, String> verified, Set<String> selected, boolean allowed) {
  public static final AppLinks UNASKED = new AppLinks(Map.of(), Set.of(), true);
  public static final String VERIFIED = "verified";
  public static final String APPROVED = "approved";

  public AppLinks {
    verified = Map.copyOf(verified);
    selected = Set.copyOf(selected);
  }

  /** A package's hosts, each with whether a filter asks for its verification. */
  public static SortedMap<String, Boolean> hostsOf(InstalledPackage installed) {
    SortedMap<String, Boolean> hosts = new TreeMap<>();
    for (Component activity : installed.apk().components(ComponentKind.ACTIVITY)) {
      for (ParsedIntentInfo declared : activity.declared().getIntents()) {
        IntentFilter filter = declared.getIntentFilter();
        if (filter.handlesWebUris(false)) {
          filter
              .getHostsList()
              .forEach(host -> hosts.merge(host, filter.getAutoVerify(), Boolean::logicalOr));
        }
      }
    }
    return hosts;
  }

  /** For a host that asks for its verification. */
  public String stateOf(String host) {
    return verified.getOrDefault(host, VERIFIED);
  }

  public boolean isVerified(String host) {
    return Set.of(VERIFIED, APPROVED).contains(stateOf(host));
  }

  /** Whether a link that the filter matches opens the app, and not the browser. */
  boolean opens(IntentFilter filter, Uri link) {
    return allowed
        && hostsFor(filter, link)
            .anyMatch(
                host -> selected.contains(host) || (filter.getAutoVerify() && isVerified(host)));
  }

  /** Whether it does so only because nobody has asked the host. */
  public boolean isAssumed(String host) {
    return Stream.concat(verified.keySet().stream(), selected.stream())
        .noneMatch(known -> covers(known, host));
  }

  private static Stream<String> hostsFor(IntentFilter filter, Uri link) {
    return filter.getHostsList().stream()
        .filter(host -> covers(host, String.valueOf(link.getHost())));
  }

  private static boolean covers(String declared, String host) {
    return declared.startsWith("*")
        ? host.endsWith(declared.substring(1))
        : host.equalsIgnoreCase(declared);
  }
}
