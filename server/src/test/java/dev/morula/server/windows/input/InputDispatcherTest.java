package dev.morula.server.windows.input;

import static org.assertj.core.api.Assertions.assertThat;

import android.graphics.Rect;
import android.graphics.Region;
import android.os.Looper;
import android.os.MessageQueue;
import android.view.InputChannel;
import android.view.InputDevice;
import android.view.InputEvent;
import android.view.InputEventReceiver;
import android.view.KeyEvent;
import android.view.MotionEvent;
import dev.morula.runtime.graphics.HostRuntime;
import dev.morula.runtime.os.MessageQueueNatives;
import dev.morula.runtime.os.NativeLooper;
import dev.morula.runtime.sys.Handles;
import dev.morula.server.core.FakeLoop;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class InputDispatcherTest {
  private final FakeLoop loop = new FakeLoop();
  private final InputDispatcher dispatcher = new InputDispatcher(loop);
  private final List<String> heard = new ArrayList<>();

  private final List<InputEventReceiver> receivers = new ArrayList<>();

  @AfterEach
  void closeChannels() {
    receivers.forEach(InputEventReceiver::dispose);
  }

  @BeforeAll
  static void prepare() {
    HostRuntime.load();
    if (Looper.myLooper() == null) {
      Looper.prepare();
    }
  }

  /** A window with a real input channel, which notes what it gets. */
  private final class Client {
    final InputTarget target;

    final Rect frame;
    boolean answers = true;

    Client(String name, Rect frame) {
      this.frame = frame;
      var channel = new InputChannel();
      target =
          new InputTarget(
              loop, name, 10001, channel, reason -> heard.add(name + " is not responding"));
      receivers.add(
          new InputEventReceiver(channel, Looper.myLooper()) {
            @Override
            public void onInputEvent(InputEvent event) {
              heard.add(name + " " + describe(event));
              if (answers) {
                finishInputEvent(event, true);
              }
            }
          });
    }

    InputWindow window(boolean watchesOutside) {
      return new InputWindow(target, frame, new Region(frame), watchesOutside);
    }
  }

  private static String describe(InputEvent event) {
    if (event instanceof KeyEvent key) {
      return KeyEvent.keyCodeToString(key.getKeyCode());
    }
    var motion = (MotionEvent) event;
    var text = new StringBuilder(MotionEvent.actionToString(motion.getAction()));
    for (int i = 0; i < motion.getPointerCount(); i++) {
      text.append(' ').append((int) motion.getX(i)).append(',').append((int) motion.getY(i));
    }
    return text.toString();
  }

  private void settle() {
    MessageQueue queue = Looper.myQueue();
    long looper = Handles.add(NativeLooper.of(queue));
    for (int round = 0; round < 3; round++) {
      loop.runUntilIdle();
      MessageQueueNatives.nativePollOnce(queue, looper, 0);
    }
  }

  private void touch(int action, int... xy) {
    int count = xy.length / 2;
    MotionEvent.PointerProperties[] fingers = MotionEvent.PointerProperties.createArray(count);
    MotionEvent.PointerCoords[] places = MotionEvent.PointerCoords.createArray(count);
    for (int i = 0; i < count; i++) {
      fingers[i].id = i;
      places[i].x = xy[2 * i];
      places[i].y = xy[2 * i + 1];
    }
    inject(
        MotionEvent.obtain(
            0,
            0,
            action,
            count,
            fingers,
            places,
            0,
            0,
            1,
            1,
            0,
            0,
            InputDevice.SOURCE_TOUCHSCREEN,
            0));
  }

  private void press(int keyCode) {
    inject(new KeyEvent(KeyEvent.ACTION_DOWN, keyCode));
  }

  private void inject(InputEvent event) {
    dispatcher.enqueue(new Injection(event, android.os.Process.INVALID_UID));
    settle();
  }

  private void show(boolean settled, Client focused, InputWindow... topToBottom) {
    dispatcher.setScene(new InputScene(List.of(topToBottom), focused.target, settled));
    settle();
  }

  @Test
  void aWindowThatClosesUnderAFingerIsNotWaitedFor() {
    var app = new Client("app", new Rect(0, 0, 500, 500));
    var popup = new Client("popup", new Rect(100, 100, 200, 200));
    show(true, app, popup.window(false), app.window(false));
    touch(MotionEvent.ACTION_DOWN, 110, 120);

    popup.answers = false;
    popup.target.close();
    show(true, app, app.window(false));
    loop.advance(InputTarget.TIMEOUT);

    assertThat(heard).containsExactly("popup ACTION_DOWN 10,20");
  }

  @Test
  void aGestureStaysWithItsWindowInThatWindowsCoordinates() {
    var app = new Client("app", new Rect(0, 0, 500, 500));
    var popup = new Client("popup", new Rect(100, 100, 200, 200));
    show(true, app, popup.window(false), app.window(false));

    touch(MotionEvent.ACTION_DOWN, 110, 120);
    touch(
        MotionEvent.ACTION_POINTER_DOWN | 1 << MotionEvent.ACTION_POINTER_INDEX_SHIFT,
        110,
        120,
        150,
        160);
    touch(MotionEvent.ACTION_MOVE, 300, 300, 150, 170);

    assertThat(heard)
        .containsExactly(
            "popup ACTION_DOWN 10,20",
            "popup ACTION_POINTER_DOWN(1) 10,20 50,60",
            "popup ACTION_MOVE 200,200 50,70");
  }

  @Test
  void aWindowThatLeavesInMidGestureIsCancelled() {
    var app = new Client("app", new Rect(0, 0, 500, 500));
    var next = new Client("next", new Rect(0, 0, 500, 500));
    show(true, app, app.window(false));
    touch(MotionEvent.ACTION_DOWN, 5, 5);
    show(true, next, next.window(false));
    touch(MotionEvent.ACTION_UP, 5, 5);

    assertThat(heard).containsExactly("app ACTION_DOWN 5,5", "app ACTION_CANCEL 5,5");
  }

  @Test
  void aKeyWaitsForTheActivityThatIsComing() {
    var leaving = new Client("leaving", new Rect(0, 0, 500, 500));
    var coming = new Client("coming", new Rect(0, 0, 500, 500));
    show(false, leaving, leaving.window(false));
    press(KeyEvent.KEYCODE_BACK);
    assertThat(heard).isEmpty();

    show(true, coming, coming.window(false));
    assertThat(heard).containsExactly("coming KEYCODE_BACK");
  }

  @Test
  void aHungWindowIsReportedAndHoldsUpOthersNoLonger() {
    var hung = new Client("hung", new Rect(0, 0, 500, 500));
    var other = new Client("other", new Rect(0, 0, 500, 500));
    hung.answers = false;
    show(true, hung, hung.window(false));
    press(KeyEvent.KEYCODE_A);
    show(true, other, other.window(true));
    press(KeyEvent.KEYCODE_B);
    loop.advance(InputTarget.TIMEOUT);
    settle();

    assertThat(heard)
        .containsExactly("hung KEYCODE_A", "hung is not responding", "other KEYCODE_B");
    assertThat(loop.pendingCount()).isZero();
  }
}
