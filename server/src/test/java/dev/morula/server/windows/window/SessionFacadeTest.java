package dev.morula.server.windows.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.os.RemoteException;
import android.view.IWindowSession;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.FakeLoop;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the linker makes of every facade. */
class SessionFacadeTest {
  @Test
  void aMethodThatIsNeitherServedNorIgnoredFailsByNameAndIsCounted() throws RemoteException {
    List<String> counted = new ArrayList<>();
    Unsupported.countWith(counted::add);
    IWindowSession session =
        IWindowSession.Stub.asInterface(new SessionFacade(new FakeLoop(), null).asBinder());

    assertThat(session.cancelDraw(null)).isFalse();
    assertThatThrownBy(() -> session.startMovingTask(null, 0, 0))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessage("Morula does not support android.view.IWindowSession.startMovingTask");
    assertThat(counted).containsExactly("android.view.IWindowSession.startMovingTask");
  }
}
