package dev.morula.server.hardware.camera;

import android.Manifest;
import android.app.AppOpsManager;
import android.hardware.CameraStatus;
import android.hardware.ICameraService;
import android.hardware.ICameraServiceListener;
import android.os.IBinder;
import android.os.IInterface;
import android.os.RemoteCallbackList;
import android.os.ServiceSpecificException;
import dev.morula.protocol.Uids;
import dev.morula.runtime.camera.CameraCalls;
import dev.morula.runtime.rpc.Endpoint;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Loop;
import dev.morula.server.packages.appops.AppOps;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import java.util.List;

/** Serves {@link CameraCalls}. */
final class CameraFacade {
  private final Loop loop;
  private final PackageRegistry registry;
  private final AppOps ops;
  private final Callbacks<ICameraServiceListener> listeners = new Callbacks<>();
  private final Cameras cameras;

  /** Closes the camera of a client that dies. */
  private final RemoteCallbackList<IInterface> clients =
      new RemoteCallbackList<>() {
        @Override
        public void onCallbackDied(IInterface client) {
          loop.post(() -> cameras.close(client.asBinder()));
        }
      };

  CameraFacade(Loop loop, PackageRegistry registry, AppOps ops, ProcessList processes) {
    this.loop = loop;
    this.registry = registry;
    this.ops = ops;
    cameras =
        new Cameras(
            loop,
            processes::importanceOfUid,
            status ->
                listeners.tell(
                    it -> it.onStatusChanged(status.status, status.cameraId, status.deviceId)));
    loop.post(() -> processes.addListener(cameras));
  }

  Endpoint endpoint() {
    return new Endpoint()
        .answer(CameraCalls.WATCH, this::watch)
        .on(
            CameraCalls.UNWATCH,
            it -> listeners.remove(ICameraServiceListener.Stub.asInterface(it)))
        .on(CameraCalls.OPEN, this::open)
        .on(CameraCalls.CLOSE, this::close);
  }

  String describe() {
    return loop.call(cameras::describe);
  }

  private List<CameraStatus> watch(IBinder listener) {
    return loop.call(
        () -> {
          listeners.add(ICameraServiceListener.Stub.asInterface(listener));
          return cameras.statuses();
        });
  }

  private void open(CameraCalls.Opening opening) {
    Caller caller = Caller.current();
    check(caller, opening);
    IBinder token = opening.client();
    var client =
        new Cameras.Client(
            token, caller, opening.packageName(), error -> CameraCalls.LOST.post(token, error));
    loop.run(() -> cameras.open(opening.lens(), client));
    if (!clients.register(() -> token)) {
      close(token);
    }
  }

  private void close(IBinder token) {
    clients.unregister(() -> token);
    loop.run(() -> cameras.close(token));
  }

  private void check(Caller caller, CameraCalls.Opening opening) {
    String refusal =
        "Caller \""
            + opening.packageName()
            + "\" (PID "
            + caller.pid()
            + ", UID "
            + caller.uid()
            + ") cannot open camera \""
            + opening.lens().id()
            + "\" ";
    Packages packages = registry.snapshot();
    if (!packages.permissions().isGranted(Manifest.permission.CAMERA, caller.uid())) {
      throw new ServiceSpecificException(
          ICameraService.ERROR_PERMISSION_DENIED, refusal + "without camera permission");
    }
    if (!Uids.isCore(caller.uid())
        && (!packages.namesForUid(caller.uid()).contains(opening.packageName())
            || ops.note(AppOpsManager.OP_CAMERA, caller.uid(), opening.packageName())
                != AppOpsManager.MODE_ALLOWED)) {
      throw new ServiceSpecificException(
          ICameraService.ERROR_DISABLED, refusal + "against its app op");
    }
  }
}
