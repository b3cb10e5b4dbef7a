package dev.morula.runtime.jdk;

import dev.morula.runtime.mock.MockAgents;
import dev.morula.runtime.mock.Mocks;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Where an app's class loader finds the adapter for inline mocking. */
public final class AppMocks {

  private AppMocks() {}

  /** The body of the libraries' native methods. */
  public static @Nullable Object serve(String method, Object self, Object[] arguments)
      throws IOException {
    Mocks.noteUse();
    return MockAgents.serve(method, self, arguments);
  }
}
