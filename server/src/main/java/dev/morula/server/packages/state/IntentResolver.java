package dev.morula.server.packages.state;

import static java.util.Objects.requireNonNull;

import android.content.ComponentName;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.pm.ActivityInfo;
import android.content.pm.ComponentInfo;
import android.content.pm.PackageManager;
import android.content.pm.ProviderInfo;
import android.content.pm.ResolveInfo;
import android.content.pm.ServiceInfo;
import android.os.UserHandle;
import com.android.internal.pm.pkg.component.ParsedIntentInfo;
import dev.morula.server.packages.parsing.Component;
import dev.morula.server.packages.parsing.ComponentKind;
import dev.morula.server.packages.parsing.ParsedApk;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the components that an intent names or matches. */
public final class IntentResolver {
  public static final ComponentName RESOLVER =
      new ComponentName("dev.morula.resolver", "dev.morula.resolver.ResolverActivity");
  private static final String TAG = "IntentResolver";
  private static final Comparator<ResolveInfo> BEST_FIRST =
      (a, b) -> {
        if (a.priority != b.priority) {
          return Integer.compare(b.priority, a.priority);
        }
        if (a.isDefault != b.isDefault) {
          return Boolean.compare(b.isDefault, a.isDefault);
        }
        return a.match != b.match
            ? Integer.compare(b.match, a.match)
            : Boolean.compare(b.system, a.system);
      };

  private record Candidate(InstalledPackage installed, Component component) {}

  private final Packages packages;

  /** Made on first use, so that a query meets only the components that have its action. */
  private final Map<ComponentKind, Map<String, List<Candidate>>> byAction =
      new ConcurrentHashMap<>();

  IntentResolver(Packages packages) {
    this.packages = packages;
  }

  /** Every match, best first. */
  public List<ResolveInfo> query(
      ComponentKind kind, Intent intent, @Nullable String resolvedType, long flags) {
    Intent target =
        intent.getComponent() == null && intent.getSelector() != null
            ? intent.getSelector()
            : intent;
    List<ResolveInfo> matches = new ArrayList<>();
    if (target.getComponent() != null) {
      ComponentInfo named = packages.componentInfo(kind, target.getComponent(), flags);
      if (named != null) {
        matches.add(resolveInfo(named));
      }
      return matches;
    }
    List<Candidate> candidates =
        target.getAction() == null
            ? candidates(kind).toList()
            : byAction
                .computeIfAbsent(kind, this::index)
                .getOrDefault(target.getAction(), List.of());
    for (Candidate candidate : candidates) {
      InstalledPackage installed = candidate.installed();
      if ((target.getPackage() != null && !target.getPackage().equals(installed.name()))
          || (target.isExcludingStopped() && installed.state().stopped())) {
        continue;
      }
      ResolveInfo match = match(installed, candidate.component(), target, resolvedType, flags);
      if (match != null) {
        matches.add(match);
      }
    }
    matches.sort(BEST_FIRST);
    // A link with a type is for a viewer of that type, as a stream is for a player.
    boolean link =
        kind == ComponentKind.ACTIVITY
            && resolvedType == null
            && (flags & PackageManager.MATCH_ALL) == 0
            && WebLinks.isLink(target);
    return link ? WebLinks.narrow(matches) : matches;
  }

  private Stream<Candidate> candidates(ComponentKind kind) {
    return packages.all().stream()
        .flatMap(
            installed ->
                installed.apk().components(kind).stream()
                    .map(component -> new Candidate(installed, component)));
  }

  private Map<String, List<Candidate>> index(ComponentKind kind) {
    Map<String, List<Candidate>> index = new HashMap<>();
    for (Candidate candidate : candidates(kind).toList()) {
      Set<String> actions = new HashSet<>();
      for (ParsedIntentInfo declared : candidate.component().declared().getIntents()) {
        IntentFilter filter = declared.getIntentFilter();
        IntStream.range(0, filter.countActions()).mapToObj(filter::getAction).forEach(actions::add);
      }
      actions.forEach(
          action -> index.computeIfAbsent(action, _ -> new ArrayList<>()).add(candidate));
    }
    return index;
  }

  /** What {@code IntentFilter.match} says of an intent: negative if the filter does not pass it. */
  public static int match(IntentFilter filter, Intent intent, @Nullable String resolvedType) {
    return filter.match(
        intent.getAction(),
        resolvedType,
        intent.getScheme(),
        intent.getData(),
        intent.getCategories(),
        TAG);
  }

  /** The activities that can be Home, best first. */
  public List<ResolveInfo> homes() {
    return query(ComponentKind.ACTIVITY, homeIntent(), null, PackageManager.MATCH_DEFAULT_ONLY);
  }

  /** The Home that the user prefers, or else the best. Among equals the image's comes first. */
  public @Nullable ResolveInfo home() {
    List<ResolveInfo> homes = homes();
    ResolveInfo preferred = preferred(homeIntent(), null, homes);
    return preferred != null || homes.isEmpty() ? preferred : homes.getFirst();
  }

  /** As {@link #home}, but the resolver screen where the user has a choice and has made none. */
  public @Nullable ResolveInfo homeOrChoice() {
    List<ResolveInfo> homes = homes();
    boolean open =
        homes.size() > 1
            && homes.get(1).priority == homes.getFirst().priority
            && preferred(homeIntent(), null, homes) == null;
    return open ? resolveInfo(resolverActivity()) : home();
  }

  private static Intent homeIntent() {
    return new Intent(Intent.ACTION_MAIN).addCategory(Intent.CATEGORY_HOME);
  }

  private @Nullable ResolveInfo preferred(
      Intent intent, @Nullable String resolvedType, List<ResolveInfo> matches) {
    for (ResolveInfo match : matches) {
      for (PreferredActivity choice :
          packages.get(match.activityInfo.packageName).state().preferred()) {
        if (choice.className().equals(match.activityInfo.name)
            && choice.decides(intent, resolvedType, matches)) {
          return match;
        }
      }
    }
    return null;
  }

  /** The one best activity, the resolver screen if the user has to choose, or null. */
  public @Nullable ResolveInfo resolveActivity(
      Intent intent, @Nullable String resolvedType, long flags) {
    return chooseActivity(
        intent, resolvedType, query(ComponentKind.ACTIVITY, intent, resolvedType, flags));
  }

  /** Chooses among matches that are sorted best first. */
  public @Nullable ResolveInfo chooseActivity(
      Intent intent, @Nullable String resolvedType, List<ResolveInfo> matches) {
    if (matches.isEmpty()) {
      return null;
    }
    ResolveInfo best = matches.getFirst();
    boolean tied =
        matches.size() > 1
            && best.priority == matches.get(1).priority
            && best.isDefault == matches.get(1).isDefault;
    if (!tied) {
      return best;
    }
    ResolveInfo preferred =
        intent.hasCategory(Intent.CATEGORY_HOME) && matches.size() == homes().size()
            ? home()
            : preferred(
                intent.getSelector() == null ? intent : intent.getSelector(),
                resolvedType,
                matches);
    if (preferred != null) {
      return preferred;
    }
    // Until the user prefers another browser, the image's is the default.
    return matches.stream()
        .filter(match -> match.system)
        .findFirst()
        .filter(
            _ ->
                resolvedType == null
                    && WebLinks.isLink(intent)
                    && matches.stream().allMatch(match -> match.handleAllWebDataURI))
        .orElseGet(() -> resolveInfo(resolverActivity()));
  }

  private static @Nullable ResolveInfo match(
      InstalledPackage installed,
      Component component,
      Intent intent,
      @Nullable String resolvedType,
      long flags) {
    // A filter passes any action test when the intent has none, but it is never a candidate.
    if (intent.getAction() == null && resolvedType == null && intent.getScheme() == null) {
      return null;
    }
    for (ParsedIntentInfo declared : component.declared().getIntents()) {
      IntentFilter filter = declared.getIntentFilter();
      int match = match(filter, intent, resolvedType);
      boolean isDefault = filter.hasCategory(Intent.CATEGORY_DEFAULT);
      boolean wantsDefault =
          component.kind() == ComponentKind.ACTIVITY
              && (flags & PackageManager.MATCH_DEFAULT_ONLY) != 0;
      if (match < 0
          || (wantsDefault && !isDefault)
          || !installed.matches(component.template(), flags)) {
        continue;
      }
      ResolveInfo info =
          resolveInfo(
              installed.componentInfo(component, flags),
              intent.getData() != null
                  && installed.state().links().opens(filter, intent.getData()));
      info.handleAllWebDataURI = filter.handleAllWebDataURI();
      // Only the system may raise an activity's priority.
      boolean capped = component.kind() == ComponentKind.ACTIVITY && !installed.isSystem();
      info.priority = capped ? Math.min(filter.getPriority(), 0) : filter.getPriority();
      info.match = match;
      info.isDefault = isDefault;
      info.labelRes = declared.getLabelRes();
      info.nonLocalizedLabel = declared.getNonLocalizedLabel();
      info.icon = declared.getIcon();
      info.iconResourceId = declared.getIcon();
      info.system = installed.isSystem();
      info.filter = (flags & PackageManager.GET_RESOLVED_FILTER) != 0 ? filter : null;
      return info;
    }
    return null;
  }

  private static ResolveInfo resolveInfo(ComponentInfo component) {
    return resolveInfo(component, false);
  }

  private static ResolveInfo resolveInfo(ComponentInfo component, boolean verified) {
    var info = new ResolveInfo(verified);
    info.userHandle = UserHandle.getUserHandleForUid(component.applicationInfo.uid);
    if (component instanceof ActivityInfo activity) {
      info.activityInfo = activity;
    } else if (component instanceof ServiceInfo service) {
      info.serviceInfo = service;
    } else {
      info.providerInfo = (ProviderInfo) component;
    }
    return info;
  }

  private ComponentInfo resolverActivity() {
    return requireNonNull(
        packages.componentInfo(ComponentKind.ACTIVITY, RESOLVER, ParsedApk.ANY_DIRECT_BOOT),
        "The image has no resolver");
  }
}
