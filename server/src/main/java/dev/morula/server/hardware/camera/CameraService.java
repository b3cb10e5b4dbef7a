package dev.morula.server.hardware.camera;

import android.os.IInterface;
import com.android.internal.annotations.GuardedBy;
import dev.morula.runtime.camera.CameraCalls;
import dev.morula.runtime.camera.SceneFile;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.core.OnDemandBinder;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.appops.AppOps;
import dev.morula.server.packages.state.PackageRegistry;
import java.io.PrintWriter;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** Publishes {@code media.camera}. Nothing of it is made until somebody asks. */
public final class CameraService extends SystemService {
  private final PackageRegistry registry;
  private final AppOps ops;
  private final ProcessList processes;

  @GuardedBy("this")
  private @Nullable CameraFacade facade;

  public CameraService(SystemContext system) {
    super(system);
    registry = getLocalService(PackageRegistry.class);
    ops = getLocalService(AppOps.class);
    processes = getLocalService(ProcessList.class);
  }

  @Override
  public void onStart() {
    OnDemandBinder.publish(CameraCalls.SERVICE, IInterface.class, () -> facade().endpoint());
    publishShellCommand(CameraCalls.SERVICE, new SceneCommand(system.folder()));
    publishDump(CameraCalls.SERVICE, (out, _) -> dump(out));
  }

  private void dump(PrintWriter out) {
    out.print(facade().describe());
    out.println(
        "Scene: " + (Files.exists(SceneFile.in(system.folder())) ? "set" : "the test scene"));
  }

  private synchronized CameraFacade facade() {
    if (facade == null) {
      facade = new CameraFacade(system.loop(), registry, ops, processes);
    }
    return facade;
  }
}
