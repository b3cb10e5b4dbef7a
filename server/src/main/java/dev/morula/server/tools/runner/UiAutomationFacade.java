package dev.morula.server.tools.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.accessibilityservice.IAccessibilityServiceClient;
import android.app.IUiAutomationConnection;
import android.app.UiAutomation;
import android.hardware.input.InputManager;
import android.os.ParcelFileDescriptor;
import android.util.Slog;
import android.view.InputEvent;
import com.android.internal.annotations.GuardedBy;
import dev.morula.protocol.CommandClient;
import dev.morula.protocol.ShellSocket;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.sys.Daemons;
import dev.morula.runtime.sys.ThisProcess;
import dev.morula.server.core.Loop;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.windows.accessibility.AccessibilityServices;
import dev.morula.server.windows.display.Displays;
import dev.morula.server.windows.input.InputInjector;
import dev.morula.server.windows.window.WindowManagerService;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a test may do as the shell. It is closed with its run. */
@Facade
final class UiAutomationFacade extends IUiAutomationConnection.Default {
  private final Loop loop;
  private final PackageRegistry registry;
  private final AccessibilityServices accessibility;
  private final InputInjector injector;
  private final Displays displays;
  private final WindowManagerService windows;
  private final int uid;

  @GuardedBy("this")
  private boolean connected;

  @GuardedBy("this")
  private @Nullable Integer rotationBefore;

  private volatile boolean closed;

  /** {@code uid} is the tested app's. */
  UiAutomationFacade(
      Loop loop,
      PackageRegistry registry,
      AccessibilityServices accessibility,
      InputInjector injector,
      Displays displays,
      WindowManagerService windows,
      int uid) {
    this.loop = loop;
    this.registry = registry;
    this.accessibility = accessibility;
    this.injector = injector;
    this.displays = displays;
    this.windows = windows;
    this.uid = uid;
  }

  @Override
  public synchronized void connect(IAccessibilityServiceClient client, int flags) {
    enforceOpen();
    if (connected) {
      throw new IllegalStateException("Already connected.");
    }
    accessibility.connectAutomation(client, flags);
    rotationBefore = windows.lockedRotation();
    connected = true;
  }

  @Override
  public synchronized void disconnect() {
    if (connected) {
      connected = false;
      accessibility.disconnectAutomation();
      windows.lockRotation(rotationBefore);
    }
  }

  @Override
  public void shutdown() {
    disconnect();
    closed = true;
  }

  /** A touch that is not waited for still is not sent before the screen has settled. */
  @Override
  public boolean injectInputEvent(InputEvent event, boolean sync, boolean waitForAnimations) {
    enforceOpen();
    int mode =
        sync
            ? InputManager.INJECT_INPUT_EVENT_MODE_WAIT_FOR_FINISH
            : InputManager.INJECT_INPUT_EVENT_MODE_ASYNC;
    return injector.inject(event, mode, android.os.Process.INVALID_UID);
  }

  @Override
  public void syncInputTransactions(boolean waitForAnimations) {
    loop.run(() -> {});
  }

  @Override
  public boolean setRotation(int rotation) {
    enforceOpen();
    windows.lockRotation(
        switch (rotation) {
          case UiAutomation.ROTATION_UNFREEZE -> null;
          case UiAutomation.ROTATION_FREEZE_CURRENT -> displays.main().rotation();
          default -> rotation;
        });
    return true;
  }

  @Override
  public void grantRuntimePermission(String packageName, String permission, int userId) {
    changePermission("grant", packageName, permission, userId);
  }

  @Override
  public void revokeRuntimePermission(String packageName, String permission, int userId) {
    changePermission("revoke", packageName, permission, userId);
  }

  private void changePermission(String verb, String packageName, String permission, int userId) {
    enforceOpen();
    var answer = new ByteArrayOutputStream();
    if (run(
            List.of("pm", verb, "--user", Integer.toString(userId), packageName, permission),
            InputStream.nullInputStream(),
            answer,
            answer)
        != 0) {
      throw new SecurityException(answer.toString(UTF_8).strip());
    }
  }

  @Override
  public void adoptShellPermissionIdentity(int ignoredUid, String @Nullable [] permissions) {
    enforceOpen();
    registry
        .delegations()
        .adoptShell(uid, permissions == null ? null : Set.copyOf(List.of(permissions)));
  }

  @Override
  public void dropShellPermissionIdentity() {
    registry.delegations().adoptShell(uid, Set.of());
  }

  @Override
  public @Nullable List<String> getAdoptedShellPermissions() {
    Set<String> adopted = registry.delegations().adoptedBy(uid);
    return adopted == null ? null : List.copyOf(adopted);
  }

  @Override
  public void executeShellCommand(
      String command, ParcelFileDescriptor out, @Nullable ParcelFileDescriptor in) {
    executeShellCommandWithStderr(command, out, in, null);
  }

  /** As on Android, the command is split at spaces, and is no script. */
  @Override
  public void executeShellCommandWithStderr(
      String command,
      ParcelFileDescriptor out,
      @Nullable ParcelFileDescriptor in,
      @Nullable ParcelFileDescriptor err) {
    executeShellCommandArrayWithStderr(command.strip().split("\\s+", 0), out, in, err);
  }

  @Override
  public void executeShellCommandArrayWithStderr(
      String[] command,
      ParcelFileDescriptor out,
      @Nullable ParcelFileDescriptor in,
      @Nullable ParcelFileDescriptor err) {
    enforceOpen();
    Daemons.start(
        "UiAutomation " + command[0],
        () -> {
          try (InputStream input =
                  in == null
                      ? InputStream.nullInputStream()
                      : new ParcelFileDescriptor.AutoCloseInputStream(in);
              OutputStream output = new Forgiving(out);
              OutputStream errors =
                  err == null ? OutputStream.nullOutputStream() : new Forgiving(err)) {
            run(List.of(command), input, output, errors);
          } catch (IOException | UncheckedIOException e) {
            Slog.w("UiAutomationConnection", "Error running " + command[0], e);
          }
        });
  }

  private int run(List<String> words, InputStream in, OutputStream out, OutputStream err) {
    try {
      return CommandClient.call(
          ThisProcess.run().shellSocket(),
          ShellSocket.COMMAND,
          android.os.Process.SHELL_UID,
          words,
          in,
          out,
          err);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void enforceOpen() {
    if (closed) {
      throw new IllegalStateException("Connection shutdown!");
    }
  }

  /** Tests often close a command's output unread, and expect the command to take effect. */
  private static final class Forgiving extends FilterOutputStream {
    Forgiving(ParcelFileDescriptor pipe) {
      super(new ParcelFileDescriptor.AutoCloseOutputStream(pipe));
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        out.write(bytes, offset, length);
      } catch (IOException readerIsGone) {
        out.close();
        out = OutputStream.nullOutputStream();
      }
    }
  }
}
