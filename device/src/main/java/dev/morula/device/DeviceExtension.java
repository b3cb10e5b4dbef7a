package dev.morula.device;

import dev.morula.device.internal.TemporaryDevice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;

/**
 * Gives a JUnit test class a device of its own, as a parameter of type {@link Device}.
 *
 * <p>Register it in a static field with {@code @RegisterExtension}. Each test starts on the Home
 * screen, upright, with animations off and the apps' data cleared. For a test that fails, the
 * screen and the log are saved under {@code target/morula}.
 */
public final class DeviceExtension
    implements BeforeAllCallback,
        BeforeEachCallback,
        AfterAllCallback,
        ParameterResolver,
        TestExecutionExceptionHandler {
  private static final Path FAILURES = Path.of("target", "morula");

  private final StartOptions options;
  private final List<Path> files;
  private final List<Apk> apks = new ArrayList<>();
  private @Nullable TemporaryDevice scratch;

  /** The classes that have begun and not ended: the test class, and any that is nested in it. */
  private int depth;

  /** With these APKs installed. */
  public DeviceExtension(Path... apks) {
    this(StartOptions.DEFAULTS, apks);
  }

  /** With a device that is started so, but on any free port. */
  public DeviceExtension(StartOptions options, Path... apks) {
    this.options = options;
    files = List.of(apks);
  }

  @Override
  public void beforeAll(ExtensionContext context) throws IOException {
    if (depth++ > 0) {
      return;
    }
    apks.clear();
    for (Path file : files) {
      apks.add(Apk.read(file));
    }
    scratch = TemporaryDevice.create();
    scratch.start(options);
    scratch.switchAnimationsOff();
    for (Apk apk : apks) {
      device().install(apk);
    }
  }

  @Override
  public void beforeEach(ExtensionContext context) throws IOException {
    for (Apk apk : apks) {
      device().output("pm", "clear", apk.packageName());
    }
    device().shell("wm user-rotation lock 0; input keyevent HOME; logcat -c");
  }

  @Override
  public void afterAll(ExtensionContext context) throws IOException {
    if (--depth == 0 && scratch != null) {
      scratch.close();
      scratch = null;
    }
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == Device.class;
  }

  @Override
  public Device resolveParameter(ParameterContext parameter, ExtensionContext context) {
    return device();
  }

  @Override
  public void handleTestExecutionException(ExtensionContext context, Throwable failure)
      throws Throwable {
    String name =
        context.getRequiredTestClass().getSimpleName()
            + "."
            + context.getRequiredTestMethod().getName();
    try {
      Files.write(Files.createDirectories(FAILURES).resolve(name + ".png"), device().screenshot());
      Files.writeString(FAILURES.resolve(name + ".txt"), device().log());
    } catch (IOException e) {
      failure.addSuppressed(e);
    }
    throw failure;
  }

  private Device device() {
    if (scratch == null) {
      throw new IllegalStateException("A DeviceExtension must be registered in a static field");
    }
    return scratch.device();
  }
}
