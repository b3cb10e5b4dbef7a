package dev.morula.server.services.webview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import android.os.Bundle;
import android.os.Parcel;
import android.os.ParcelFileDescriptor;
import android.os.Parcelable;
import android.util.Slog;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.protocol.host.Chromium;
import dev.morula.runtime.rpc.Call;
import dev.morula.runtime.rpc.Codec;
import dev.morula.runtime.rpc.Endpoint;
import dev.morula.server.apps.process.ProcessListener;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.core.Caller;
import dev.morula.server.packages.state.PackageRegistry;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/**
 * Starts an engine for an app's process, and kills it with that process. An engine also ends by
 * itself when its pipes close, so none outlives the device. Thread-safe.
 */
final class WebViewZygote implements ProcessListener {
  /** The provider's {@code Engine} has this name and this call too. */
  static final String SERVICE = "webview_zygote";

  private static final Codec<Bundle> BUNDLE =
      new Codec<>(Parcel::writeBundle, in -> requireNonNull(in.readBundle()));

  /**
   * The ends that an app writes commands to and reads messages from. They are closed here as they
   * are sent.
   */
  private static final Codec<List<ParcelFileDescriptor>> PIPES =
      new Codec<>(
          (out, ends) -> out.writeTypedList(ends, Parcelable.PARCELABLE_WRITE_RETURN_VALUE),
          in -> requireNonNull(in.createTypedArrayList(ParcelFileDescriptor.CREATOR)));

  private static final Call<Bundle, List<ParcelFileDescriptor>> START =
      new Call<>(1, BUNDLE, PIPES);

  private final Path program;
  private final DeviceFolder device;
  private final PackageRegistry registry;

  /** By the pid of the app's process. */
  private final Map<Integer, Process> engines = new ConcurrentSkipListMap<>();

  private volatile @Nullable String version;

  WebViewZygote(Path program, DeviceFolder device, PackageRegistry registry) {
    this.program = program;
    this.device = device;
    this.registry = registry;
  }

  Endpoint endpoint() {
    return new Endpoint()
        .answer(
            START,
            request -> {
              try {
                return start(Caller.current(), request);
              } catch (IOException e) {
                throw new IllegalStateException(
                    "Cannot start " + program + ": " + e.getMessage(), e);
              }
            });
  }

  private List<ParcelFileDescriptor> start(Caller caller, Bundle request) throws IOException {
    Path profile = device.toHost(request.getString("profile", ""));
    if (registry.snapshot().namesForUid(caller.uid()).stream()
        .noneMatch(name -> profile.toString().contains("/" + name + "/"))) {
      throw new SecurityException(profile + " is not a folder of uid " + caller.uid());
    }
    kill(engines.remove(caller.pid()));
    ParcelFileDescriptor[] commands = ParcelFileDescriptor.createPipe();
    ParcelFileDescriptor[] messages = ParcelFileDescriptor.createPipe();
    try (ParcelFileDescriptor in = commands[0];
        ParcelFileDescriptor out = messages[1]) {
      Process engine =
          new EngineCommand(program, device, profile)
              .prepare(
                  request.getFloat("scale"),
                  request.getInt("proxy"),
                  request.getBoolean("confined"))
              .redirectInput(new File("/proc/self/fd/" + in.getFd()))
              .redirectOutput(new File("/proc/self/fd/" + out.getFd()))
              .start();
      engines.put(caller.pid(), engine);
      var _ = engine.onExit().thenRun(() -> engines.remove(caller.pid(), engine));
      Slog.i(
          "WebViewZygote", "Started an engine as process " + engine.pid() + " for " + caller.pid());
    }
    return List.of(commands[1], messages[0]);
  }

  /** It must be gone before the app's data can be cleared. */
  @Override
  public void died(ProcessRecord process) {
    kill(engines.remove(process.pid()));
  }

  private static void kill(@Nullable Process engine) {
    if (engine != null) {
      List<ProcessHandle> helpers = engine.descendants().toList();
      engine.destroyForcibly();
      helpers.forEach(ProcessHandle::destroyForcibly);
    }
  }

  String version() {
    String known = version;
    if (known == null) {
      try (InputStream out =
          new ProcessBuilder(program.toString(), "--version")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start()
              .getInputStream()) {
        known = Chromium.versionIn(new String(out.readAllBytes(), UTF_8));
      } catch (IOException e) {
        throw new IllegalStateException(
            program + " cannot be WebView's engine: " + e.getMessage() + ". " + Chromium.ADVICE, e);
      }
      version = known;
    }
    return known;
  }

  void dump(PrintWriter out) {
    out.println("  Engine: " + program);
    engines.forEach((app, engine) -> out.println("    pid=" + engine.pid() + " for=" + app));
  }
}
