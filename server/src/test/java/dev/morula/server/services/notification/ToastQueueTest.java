package dev.morula.server.services.notification;

import static org.assertj.core.api.Assertions.assertThat;

import android.os.Binder;
import android.os.IBinder;
import dev.morula.server.core.FakeLoop;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ToastQueueTest implements ToastQueue.WindowTokens {
  private final FakeLoop loop = new FakeLoop();
  private final ToastQueue toasts = new ToastQueue(loop, this);
  private final Set<IBinder> windowTokens = new HashSet<>();
  private final List<String> seen = new ArrayList<>();

  @Test
  void toastsShowOneAfterAnotherAndLeaveNoToken() {
    toasts.enqueue(toast("long", true));
    toasts.enqueue(toast("short", false));
    loop.advance(ToastQueue.SHORT);
    assertThat(seen).containsExactly("+long");
    loop.advance(ToastQueue.LONG);
    assertThat(seen).containsExactly("+long", "-long", "+short", "-short");
    assertThat(windowTokens).isEmpty();
  }

  @Test
  void aCancelledToastMakesWayAtOnce() {
    ToastQueue.Toast first = toast("first", true);
    toasts.enqueue(first);
    toasts.enqueue(toast("second", false));
    toasts.cancel(first.token());
    assertThat(seen).containsExactly("+first", "-first", "+second");
  }

  @Test
  void anAppCannotFloodTheQueue() {
    assertThat(IntStream.range(0, 100).filter(i -> toasts.enqueue(toast("spam", false))))
        .hasSize(ToastQueue.MAX_PER_PACKAGE);
  }

  private ToastQueue.Toast toast(String name, boolean isLong) {
    return new ToastQueue.Toast(
        "app",
        new Binder(),
        isLong,
        new ToastQueue.Presenter() {
          @Override
          public boolean show(IBinder windowToken) {
            assertThat(windowTokens).containsExactly(windowToken);
            return seen.add("+" + name);
          }

          @Override
          public void hide() {
            seen.add("-" + name);
          }
        });
  }

  @Override
  public void add(IBinder token) {
    windowTokens.add(token);
  }

  @Override
  public void remove(IBinder token) {
    windowTokens.remove(token);
  }
}
