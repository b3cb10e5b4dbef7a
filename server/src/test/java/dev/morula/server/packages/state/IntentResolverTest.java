package dev.morula.server.packages.state;

import static org.assertj.core.api.Assertions.assertThat;

import android.content.ComponentName;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.pm.ActivityInfo;
import android.content.pm.PackageManager;
import android.content.pm.ResolveInfo;
import dev.morula.server.packages.parsing.ComponentKind;
import dev.morula.server.packages.parsing.ParsedApk;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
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
        with(
            first,
            first
                .state()
                .withEnabledState("Editor", PackageManager.COMPONENT_ENABLED_STATE_DISABLED));
    assertThat(resolve(new Intent().setClassName("first", "Editor"), disabled)).isNull();
  }

  @Test
  void aStoppedPackageIsLeftOutOnRequest() {
    Intent intent = new Intent(EDIT).addFlags(Intent.FLAG_EXCLUDE_STOPPED_PACKAGES);
    assertThat(resolve(intent, first)).isNull();
    assertThat(resolve(intent, with(first, first.state().withStopped(false)))).isNotNull();
  }

  @Test
  void aPreferenceHoldsUntilANewcomerAppears() {
    InstalledPackage second = new TestPackage("second").activity("Editor", editing(0)).as(10_001);
    InstalledPackage third = new TestPackage("third").activity("Editor", editing(0)).as(10_002);
    var chosen = new ComponentName("second", "Editor");
    PreferredActivity choice =
        PreferredActivity.of(
            chosen, editing(0), List.of(chosen, new ComponentName("first", "Editor")));
    InstalledPackage preferred = with(second, second.state().withPreferred(List.of(choice)));
    assertThat(resolve(EDIT, first, preferred).packageName).isEqualTo("second");
    assertThat(resolve(EDIT, first, preferred, third).name).endsWith("ResolverActivity");
  }

  @Test
  void aLockedUserHasOnlyWhatIsAwareOfDirectBoot() {
    IntentResolver locked =
        TestPackage.catalog(first)
            .with(new Users(Set.of(0), Set.of(0), Set.of(0), 0))
            .of(0)
            .resolver();
    assertThat(locked.query(ComponentKind.ACTIVITY, EDIT, null, 0)).isEmpty();
    assertThat(locked.query(ComponentKind.ACTIVITY, EDIT, null, ParsedApk.ANY_DIRECT_BOOT))
        .hasSize(1);
  }

  @Test
  void anAppSeesWhatItAsksAboutUnlessItIsOld() {
    var asking = new TestPackage("asking");
    asking.manifest.addQueriesIntent(EDIT);
    var old = new TestPackage("old");
    old.manifest.setTargetSdkVersion(29);
    Packages packages =
        TestPackage.catalog(
                first, asking.as(10_001), old.as(10_002), new TestPackage("plain").as(10_003))
            .of(0);
    assertThat(
            Stream.of(10_001, 10_002, 10_003)
                .map(uid -> new Visibility(packages, uid, Set.of()).covers("first")))
        .containsExactly(true, true, false);
  }

  private static InstalledPackage with(InstalledPackage installed, UserState state) {
    return installed.with(installed.setting().withState(0, state));
  }

  private ActivityInfo resolve(Intent intent, InstalledPackage... installed) {
    ResolveInfo best =
        TestPackage.catalog(installed)
            .with(resolver)
            .of(0)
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
