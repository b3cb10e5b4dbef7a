package dev.morula.server.pm;

import static org.assertj.core.api.Assertions.assertThat;

import android.content.Intent;
import android.content.IntentFilter;
import android.content.pm.ActivityInfo;
import android.content.pm.PackageManager;
import android.content.pm.ResolveInfo;
import java.util.List;
import org.junit.jupiter.api.Test;

class IntentResolverTest {
  private static final Intent EDIT = new Intent(Intent.ACTION_EDIT);

  private final InstalledPackage resolver =
      new TestPackage(IntentResolver.RESOLVER.getPackageName())
          .ofImage()
          .activity(IntentResolver.RESOLVER.getClassName(), new IntentFilter("unused"))
          .as(10_100);
  private final InstalledPackage first =
      new TestPackage("first").activity("Editor", editing(0)).as(10_000);

  @Test
  void aSingleMatchIsChosen() {
    assertThat(resolve(EDIT, first).packageName).isEqualTo("first");
  }

  @Test
  void theUserChoosesAmongEqualsEvenIfOneClaimsPriority() {
    InstalledPackage pushy = new TestPackage("pushy").activity("Editor", editing(100)).as(10_001);
    assertThat(resolve(EDIT, first, pushy).name).endsWith("ResolverActivity");
    assertThat(resolve(new Intent(EDIT).setPackage("pushy"), first, pushy).packageName)
        .isEqualTo("pushy");
  }

  @Test
  void aStartNeedsTheDefaultCategory() {
    assertThat(
            resolve(
                EDIT,
                new TestPackage("plain")
                    .activity("Editor", new IntentFilter(Intent.ACTION_EDIT))
                    .as(10_001)))
        .isNull();
  }

  @Test
  void anEmptyIntentMatchesNothing() {
    assertThat(resolve(new Intent(), first)).isNull();
  }

  @Test
  void aDisabledComponentIsNotFoundEvenByName() {
    InstalledPackage disabled =
        first.with(
            first
                .setting()
                .withEnabledState("Editor", PackageManager.COMPONENT_ENABLED_STATE_DISABLED));
    assertThat(resolve(new Intent().setClassName("first", "Editor"), disabled)).isNull();
  }

  @Test
  void aStoppedPackageIsLeftOutOnRequest() {
    Intent intent = new Intent(EDIT).addFlags(Intent.FLAG_EXCLUDE_STOPPED_PACKAGES);
    assertThat(resolve(intent, first)).isNull();
    assertThat(resolve(intent, first.with(first.setting().withStopped(false)))).isNotNull();
  }

  private ActivityInfo resolve(Intent intent, InstalledPackage... installed) {
    ResolveInfo best =
        new Packages(List.of(installed))
            .with(resolver)
            .resolver()
            .resolveActivity(intent, null, PackageManager.MATCH_DEFAULT_ONLY);
    return best == null ? null : best.activityInfo;
  }

  private static IntentFilter editing(int priority) {
    var filter = new IntentFilter(Intent.ACTION_EDIT);
    filter.addCategory(Intent.CATEGORY_DEFAULT);
    filter.setPriority(priority);
    return filter;
  }
}
