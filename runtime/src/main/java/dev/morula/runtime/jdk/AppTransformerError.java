package dev.morula.runtime.jdk;

import dev.morula.runtime.link.ServesApps;
import javax.xml.transform.TransformerFactoryConfigurationError;
import org.jspecify.annotations.Nullable;

/** Android's is older than causes, and has its exception only in {@code getException}. */
@ServesApps(value = TransformerFactoryConfigurationError.class, as = ServesApps.Role.SUBCLASS)
@SuppressWarnings({"serial", "UnsynchronizedOverridesSynchronized"})
public class AppTransformerError extends TransformerFactoryConfigurationError {
  public AppTransformerError() {}

  public AppTransformerError(String message) {
    super(message);
  }

  public AppTransformerError(Exception exception) {
    super(exception);
  }

  public AppTransformerError(Exception exception, String message) {
    super(exception, message);
  }

  @Override
  public @Nullable Throwable getCause() {
    return null;
  }
}
