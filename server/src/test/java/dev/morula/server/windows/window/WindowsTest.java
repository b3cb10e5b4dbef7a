package dev.morula.server.windows.window;

import static android.view.WindowManager.LayoutParams.FLAG_ALT_FOCUSABLE_IM;
import static android.view.WindowManager.LayoutParams.FLAG_NOT_FOCUSABLE;
import static android.view.WindowManager.LayoutParams.TYPE_APPLICATION;
import static android.view.WindowManager.LayoutParams.TYPE_APPLICATION_MEDIA;
import static android.view.WindowManager.LayoutParams.TYPE_APPLICATION_OVERLAY;
import static android.view.WindowManager.LayoutParams.TYPE_APPLICATION_PANEL;
import static android.view.WindowManager.LayoutParams.TYPE_KEYGUARD_DIALOG;
import static android.view.WindowManager.LayoutParams.TYPE_STATUS_BAR;
import static android.view.WindowManager.LayoutParams.TYPE_TOAST;
import static dev.morula.server.windows.window.FakeScreen.APP;
import static dev.morula.server.windows.window.FakeScreen.SYSTEM;
import static org.assertj.core.api.Assertions.assertThat;

import android.graphics.Insets;
import android.graphics.Rect;
import android.os.Binder;
import android.view.InsetsSourceControl;
import android.view.Surface;
import android.view.WindowInsets;
import android.view.WindowManagerGlobal;
import dev.morula.server.windows.keyguard.Cover;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WindowsTest {
  private static final int STATUS = WindowInsets.Type.statusBars();
  private static final int IME = WindowInsets.Type.ime();

  private final FakeScreen screen = new FakeScreen();
  private final ActivityContainer main = screen.activity("Main");
  private FakeScreen.Client window;

  @BeforeEach
  void showMain() {
    screen.show(main);
    window = screen.windowOf(main).draw();
    screen.heard.clear();
  }

  private FakeScreen.Client dialog(int flags) {
    return screen
        .window("Dialog", TYPE_APPLICATION, main.activity.token(), APP, it -> it.flags = flags)
        .draw();
  }

  @Test
  void theOldActivityStaysUntilTheNewOneHasDrawn() {
    ActivityContainer next = screen.activity("Next");
    screen.show(next);
    FakeScreen.Client coming = screen.windowOf(next).layOut();
    assertThat(screen).hasToString("Main");

    coming.draw();
    assertThat(screen).hasToString("Next*");
    assertThat(screen.heard).containsExactly("snapshot of task 1", "Next drawn");
  }

  @Test
  void anActivityThatNeverDrawsIsNotWaitedForForEver() {
    screen.show(screen.activity("Stuck"));

    screen.loop.advance(DisplayContent.TRANSITION_TIMEOUT.minusMillis(1));
    assertThat(screen).hasToString("Main");
    screen.loop.advance(Duration.ofMillis(1));
    assertThat(screen).hasToString("");
  }

  @Test
  void aDialogIsCentredBetweenTheBarsAndHasTheFocusWhileItLasts() {
    FakeScreen.Client dialog = dialog(0);

    assertThat(dialog.frame).isEqualTo(new Rect(100, 338, 300, 438));
    assertThat(screen).hasToString("Main Dialog*");
    dialog.remove();
    assertThat(screen).hasToString("Main*");
  }

  @Test
  void subWindowsLieAroundTheirParentAndGoWithIt() {
    screen
        .window(
            "Popup",
            TYPE_APPLICATION_PANEL,
            window.asBinder(),
            APP,
            it -> it.flags = FLAG_NOT_FOCUSABLE)
        .draw();
    screen.window("Video", TYPE_APPLICATION_MEDIA, window.asBinder(), APP, _ -> {}).draw();
    assertThat(screen).hasToString("Video Main* Popup");

    window.remove();
    assertThat(screen).hasToString("");
    assertThat(screen.surfaces).isEmpty();
  }

  @Test
  void aWindowNeedsItsTokenOrItsPermission() {
    screen.windows.removeActivity(main.activity.token());

    assertThat(screen.windowOf(main).code).isEqualTo(WindowManagerGlobal.ADD_BAD_APP_TOKEN);
    assertThat(screen.window("", TYPE_APPLICATION_PANEL, new Binder(), APP, _ -> {}).code)
        .isEqualTo(WindowManagerGlobal.ADD_BAD_SUBWINDOW_TOKEN);
    assertThat(screen.window("", TYPE_APPLICATION_OVERLAY, null, APP, _ -> {}).code)
        .isEqualTo(WindowManagerGlobal.ADD_PERMISSION_DENIED);
    assertThat(screen.window("", TYPE_TOAST, null, APP, _ -> {}).code)
        .isEqualTo(WindowManagerGlobal.ADD_BAD_APP_TOKEN);
  }

  @Test
  void theTopAppHidesTheBarsAndTheKeyguardBringsThemBack() {
    screen
        .window("Status", TYPE_STATUS_BAR, null, SYSTEM, it -> it.flags = FLAG_NOT_FOCUSABLE)
        .draw();
    screen.window("Lock", TYPE_KEYGUARD_DIALOG, null, SYSTEM, _ -> {}).draw();
    assertThat(window.insetsOf(STATUS).top).isEqualTo(24);
    assertThat(screen).hasToString("Main* Status");

    window.ask(STATUS, false);
    assertThat(window.insetsOf(STATUS).top).isZero();
    assertThat(screen).hasToString("Main*");

    screen.curtain = new Curtain(Cover.KEYGUARD, true);
    screen.content.update();
    assertThat(screen).hasToString("Lock* Status");
  }

  @Test
  void aTurnMovesThePhonesNavigationBarToTheSideAndIsToldOnce() {
    screen.display = screen.display.withRotation(Surface.ROTATION_90);
    screen.content.update();
    screen.content.update();

    assertThat(window.frame).isEqualTo(new Rect(0, 0, 800, 400));
    assertThat(window.insetsOf(WindowInsets.Type.navigationBars()))
        .isEqualTo(Insets.of(0, 0, 48, 0));
    assertThat(screen.heard).containsExactly("Main resized");
  }

  @Test
  void aKeyboardShowsAndPushesWhenItsTargetAsks() {
    screen.keyboard().draw();
    assertThat(screen).hasToString("Main*");
    assertThat(window.insetsOf(IME)).isEqualTo(Insets.NONE);
    assertThat(window.controls)
        .singleElement()
        .extracting(InsetsSourceControl::getInsetsHint)
        .isEqualTo(Insets.of(0, 0, 0, 300));

    window.ask(IME, true);
    assertThat(screen).hasToString("Main* Keyboard");
    assertThat(window.insetsOf(IME).bottom).isEqualTo(300);
  }

  @Test
  void theKeyboardsControlFollowsTheFocus() {
    screen.keyboard().draw();
    window.ask(IME, true);

    FakeScreen.Client dialog = dialog(0);
    assertThat(window.controls).isNull();
    assertThat(dialog.controls).hasSize(1);
    assertThat(screen).hasToString("Main Dialog*");

    dialog.remove();
    assertThat(window.controls).hasSize(1);
    assertThat(dialog(FLAG_ALT_FOCUSABLE_IM).controls).isNull();
    assertThat(screen).hasToString("Main Keyboard Dialog*");
  }

  /** Whatever apps and tasks do, in any order, the screen shows only what may be seen. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void invariantsHoldUnderRandomChanges(int seed) {
    var random = new Random(seed);
    List<ActivityContainer> activities = new ArrayList<>(List.of(main));
    List<FakeScreen.Client> clients = new ArrayList<>(List.of(window, screen.keyboard()));
    for (int step = 0; step < 400; step++) {
      ActivityContainer activity = activities.get(random.nextInt(activities.size()));
      FakeScreen.Client client = clients.get(random.nextInt(clients.size()));
      switch (random.nextInt(11)) {
        case 0 -> activities.add(screen.activity("A" + step));
        case 1 -> {
          if (screen.windows.activity(activity.activity.token()) != null) {
            screen.show(activity);
          }
        }
        case 2 -> clients.add(screen.windowOf(activity).draw());
        case 3 ->
            clients.add(
                screen.window("Popup", TYPE_APPLICATION_PANEL, client.asBinder(), APP, _ -> {}));
        case 4, 5 -> client.draw();
        case 6 -> client.remove();
        case 7 -> client.ask(random.nextBoolean() ? IME : STATUS, random.nextBoolean());
        case 8 -> screen.windows.removeActivity(activity.activity.token());
        case 9 -> clients.add(screen.keyboard().draw());
        default -> screen.loop.advance(Duration.ofSeconds(random.nextInt(7)));
      }
      assertThat(screen.placed)
          .allMatch(WindowState::isOnScreen)
          .doesNotHaveDuplicates()
          .allMatch(
              it ->
                  it.container == null
                      || screen.content.stack.shownActivities().contains(it.container));
      assertThat(screen.content.focus())
          .satisfiesAnyOf(it -> assertThat(it).isNull(), it -> assertThat(it).isIn(screen.placed));
      assertThat(screen.windows.all()).containsAll(screen.surfaces);
    }
    clients.forEach(FakeScreen.Client::remove);
    screen.loop.advance(DisplayContent.TRANSITION_TIMEOUT);
    assertThat(screen.surfaces).isEmpty();
    assertThat(screen.loop.pendingCount()).isZero();
  }
}
