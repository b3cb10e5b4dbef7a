package dev.morula.server.packages.user;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.server.apps.broadcast.Broadcast;
import dev.morula.server.apps.broadcast.BroadcastResult;
import dev.morula.server.apps.process.FakeProcesses;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class UserControllerTest implements UserController.Device {
  private final UserController users = new UserController(this, FakeProcesses.NO_EVENTS);
  private final List<String> sent = new ArrayList<>();
  private final List<Broadcast> unfinished = new ArrayList<>();
  private Set<Integer> running = Set.of();
  private Set<Integer> locked = Set.of();
  private int current;

  @BeforeEach
  void boot() {
    users.start(0, true);
    users.finishBooting();
    sent.clear();
  }

  @Test
  void aUserWithACredentialWaitsBetweenTheTwoBootBroadcasts() {
    users.setLockPolicy(_ -> true);
    users.start(10, false);
    assertThat(sent).containsExactly("USER_STARTED", "USER_STARTING", "LOCKED_BOOT_COMPLETED");
    assertThat(locked).containsExactly(10);
    users.unlock(10);
    assertThat(sent).endsWith("LOCKED_BOOT_COMPLETED", "USER_UNLOCKED", "BOOT_COMPLETED");
    assertThat(locked).isEmpty();
  }

  @Test
  void aUserIsWarnedBeforeItsProcessesEnd() {
    users.start(10, false);
    users.stop(10, () -> sent.add("done"));
    finishAll();
    assertThat(sent).endsWith("USER_STOPPING", "ACTION_SHUTDOWN", "kill", "USER_STOPPED", "done");
  }

  @Test
  void theCurrentUserRunsAndEveryStopEndsWhateverComesBetween() {
    var random = new Random(1);
    int[] open = {0};
    users.setLockPolicy(_ -> random.nextBoolean());
    for (int step = 0; step < 10_000; step++) {
      int user = random.nextInt(5) * 10;
      int choice = random.nextInt(6);
      if (choice < 2) {
        users.start(user, choice == 0);
      } else if (choice == 2) {
        users.unlock(user);
      } else if (choice == 3 && users.canStop(user)) {
        open[0]++;
        users.stop(user, () -> open[0]--);
      } else if (!unfinished.isEmpty()) {
        unfinished
            .remove(random.nextInt(unfinished.size()))
            .onResult()
            .accept(BroadcastResult.NONE);
      }
      assertThat(running).contains(0, current);
      assertThat(running.containsAll(locked)).isTrue();
      assertThat(users.stateOf(current)).isNotEqualTo(UserController.State.STOPPING);
    }
    finishAll();
    assertThat(open[0]).isZero();
    assertThat(running).hasSizeLessThanOrEqualTo(UserController.MAX_RUNNING);
  }

  private void finishAll() {
    while (!unfinished.isEmpty()) {
      unfinished.removeFirst().onResult().accept(BroadcastResult.NONE);
    }
  }

  @Override
  public void publish(Set<Integer> running, Set<Integer> locked, int current) {
    this.running = Set.copyOf(running);
    this.locked = locked;
    this.current = current;
  }

  @Override
  public void send(Broadcast broadcast) {
    sent.add(broadcast.intent().getAction().replace("android.intent.action.", ""));
    if (broadcast.onResult() != null) {
      unfinished.add(broadcast);
    }
  }

  @Override
  public void killProcessesOf(int userId) {
    sent.add("kill");
  }

  @Override
  public boolean markInitialized(int userId) {
    return false;
  }
}
