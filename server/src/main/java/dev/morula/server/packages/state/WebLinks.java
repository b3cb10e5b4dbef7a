package dev.morula.server.packages.state;

import android.content.Intent;
import android.content.pm.ResolveInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Who gets a web link that names no package: the apps that are verified for its host, or else the
 * browsers.
 */
final class WebLinks {
  private WebLinks() {}

  static boolean isLink(Intent intent) {
    return intent.getPackage() == null
        && intent.isWebIntent()
        && Intent.ACTION_VIEW.equals(intent.getAction())
        && (intent.getCategories() == null
            || Set.of(Intent.CATEGORY_DEFAULT, Intent.CATEGORY_BROWSABLE)
                .containsAll(intent.getCategories()));
  }

  static List<ResolveInfo> narrow(List<ResolveInfo> matches) {
    List<ResolveInfo> verified =
        matches.stream()
            .filter(match -> !match.handleAllWebDataURI && match.isAutoResolutionAllowed())
            .toList();
    List<ResolveInfo> browsers =
        matches.stream().filter(match -> match.handleAllWebDataURI).toList();
    return new ArrayList<>(
        !verified.isEmpty() ? verified : !browsers.isEmpty() ? browsers : matches);
  }
}
