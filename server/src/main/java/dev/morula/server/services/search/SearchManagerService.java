package dev.morula.server.services.search;

import android.app.ISearchManager;
import android.app.SearchableInfo;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.PackageManager;
import android.os.Binder;
import android.os.Bundle;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.parsing.ComponentKind;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import java.util.List;
import org.jspecify.annotations.Nullable;

public final class SearchManagerService extends SystemService {
  private static final String DEFAULT_SEARCHABLE = "android.app.default_searchable";
  private final PackageRegistry registry;

  public SearchManagerService(SystemContext system) {
    super(system);
    registry = getLocalService(PackageRegistry.class);
  }

  @Override
  public void onStart() {
    publishBinderService(Context.SEARCH_SERVICE, new SearchManagerFacade());
  }

  /** The activity's own search, else the one that it or its application names as the default. */
  private @Nullable SearchableInfo searchableFor(ComponentName name) {
    ActivityInfo activity = find(name);
    if (activity == null) {
      return null;
    }
    SearchableInfo own = SearchableInfo.getActivityMetaData(system.context(), activity, 0);
    String named = defaultIn(activity.metaData, defaultIn(activity.applicationInfo.metaData, null));
    if (own != null || named == null) {
      return own;
    }
    ActivityInfo other = find(ComponentName.createRelative(activity.packageName, named));
    return other == null ? null : SearchableInfo.getActivityMetaData(system.context(), other, 0);
  }

  private @Nullable ActivityInfo find(ComponentName name) {
    Packages packages = registry.snapshot();
    return (ActivityInfo)
        packages.componentInfo(ComponentKind.ACTIVITY, name, PackageManager.GET_META_DATA);
  }

  private static @Nullable String defaultIn(@Nullable Bundle metaData, @Nullable String otherwise) {
    return metaData == null ? otherwise : metaData.getString(DEFAULT_SEARCHABLE, otherwise);
  }

  @Facade
  @Ignores(
      reason = "No app offers global or web search",
      methods = {"getGlobalSearchActivity", "getWebSearchActivity"})
  private final class SearchManagerFacade extends ISearchManager.Default {
    @Override
    public List<SearchableInfo> getSearchablesInGlobalSearch() {
      Packages packages = registry.snapshot();
      return Binder.withCleanCallingIdentity(
          () ->
              packages
                  .resolver()
                  .query(
                      ComponentKind.ACTIVITY,
                      new Intent(Intent.ACTION_SEARCH),
                      null,
                      PackageManager.GET_META_DATA)
                  .stream()
                  .map(
                      it ->
                          SearchableInfo.getActivityMetaData(system.context(), it.activityInfo, 0))
                  .filter(it -> it != null && it.shouldIncludeInGlobalSearch())
                  .toList());
    }

    @Override
    public @Nullable SearchableInfo getSearchableInfo(ComponentName activity) {
      return Binder.withCleanCallingIdentity(() -> searchableFor(activity));
    }
  }
}
