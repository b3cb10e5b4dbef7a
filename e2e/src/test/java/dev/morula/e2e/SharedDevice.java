package dev.morula.e2e;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;

/** Gives tests one {@link TestDevice} for the whole run, and saves its log when one fails. */
final class SharedDevice implements ParameterResolver, TestExecutionExceptionHandler {
  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == TestDevice.class;
  }

  @Override
  public TestDevice resolveParameter(ParameterContext parameter, ExtensionContext context) {
    return context
        .getRoot()
        .getStore(ExtensionContext.Namespace.GLOBAL)
        .computeIfAbsent(TestDevice.class, _ -> boot(), TestDevice.class);
  }

  @Override
  public void handleTestExecutionException(ExtensionContext context, Throwable failure)
      throws Throwable {
    TestDevice device =
        context
            .getRoot()
            .getStore(ExtensionContext.Namespace.GLOBAL)
            .get(TestDevice.class, TestDevice.class);
    if (device != null) {
      Path log =
          Files.createDirectories(Path.of("target", "logs"))
              .resolve(context.getRequiredTestMethod().getName() + ".txt");
      Files.writeString(log, device.cli.run("logcat", "-d", "-b", "all").out());
    }
    throw failure;
  }

  private static TestDevice boot() {
    try {
      return new TestDevice();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
