package dev.morula.server.hardware.camera;

import android.hardware.CameraStatus;
import android.hardware.ICameraService;
import android.hardware.ICameraServiceListener;
import android.hardware.camera2.ICameraDeviceCallbacks;
import android.os.ServiceSpecificException;
import dev.morula.protocol.Uids;
import dev.morula.runtime.camera.Lens;
import dev.morula.server.apps.process.Importance;
import dev.morula.server.apps.process.ProcessListener;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Loop;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Who has each camera. */
final class Cameras implements ProcessListener {
  /**
   * {@code token} names it, and {@code onLost} takes one of {@code ICameraDeviceCallbacks.ERROR_*}.
   */
  record Client(Object token, Caller caller, String packageName, IntConsumer onLost) {}

  private final Loop loop;
  private final IntFunction<Importance> importanceOfUid;
  private final Consumer<CameraStatus> onChange;
  private final Map<Lens, Client> clients = new EnumMap<>(Lens.class);

  Cameras(Loop loop, IntFunction<Importance> importanceOfUid, Consumer<CameraStatus> onChange) {
    this.loop = loop;
    this.importanceOfUid = importanceOfUid;
    this.onChange = onChange;
  }

  /** Throws the {@code ServiceSpecificException} that a refused app gets. */
  void open(Lens lens, Client client) {
    loop.checkThread();
    Importance importance = importanceOf(client);
    if (importance.compareTo(Importance.PERCEPTIBLE) > 0) {
      throw new ServiceSpecificException(
          ICameraService.ERROR_DISABLED,
          "Caller \""
              + client.packageName()
              + "\" cannot open camera \""
              + lens.id()
              + "\" from background");
    }
    Client holder = clients.get(lens);
    if (holder != null) {
      if (importanceOf(holder).compareTo(importance) < 0) {
        throw new ServiceSpecificException(
            ICameraService.ERROR_CAMERA_IN_USE,
            "Higher-priority client using camera, ID \"" + lens.id() + "\" currently unavailable");
      }
      closeEach(holder::equals)
          .forEach(it -> it.onLost().accept(ICameraDeviceCallbacks.ERROR_CAMERA_DISCONNECTED));
    }
    clients.put(lens, client);
    onChange.accept(statusOf(lens));
  }

  void close(Object token) {
    loop.checkThread();
    closeEach(client -> client.token().equals(token));
  }

  @Override
  public void uidIdle(int uid) {
    closeEach(client -> client.caller().uid() == uid)
        .forEach(client -> client.onLost().accept(ICameraDeviceCallbacks.ERROR_CAMERA_DISABLED));
  }

  List<CameraStatus> statuses() {
    loop.checkThread();
    return Stream.of(Lens.values()).map(this::statusOf).toList();
  }

  String describe() {
    loop.checkThread();
    var text = new StringBuilder("Number of camera devices: " + Lens.values().length + "\n");
    for (Lens lens : Lens.values()) {
      Client client = clients.get(lens);
      text.append("Camera " + lens.id() + " (" + lens.name().toLowerCase(Locale.ROOT) + "): ")
          .append(
              client == null
                  ? "closed\n"
                  : "open by " + client.packageName() + ", pid " + client.caller().pid() + "\n");
    }
    return text.toString();
  }

  /** A program that the shell has started is no app, and is as good as the one on top. */
  private Importance importanceOf(Client client) {
    return Uids.isCore(client.caller().uid())
        ? Importance.TOP
        : importanceOfUid.apply(client.caller().uid());
  }

  private List<Client> closeEach(Predicate<Client> which) {
    List<Client> closed = new ArrayList<>();
    for (Lens lens : Lens.values()) {
      Client client = clients.get(lens);
      if (client != null && which.test(client)) {
        clients.remove(lens);
        closed.add(client);
        onChange.accept(statusOf(lens));
      }
    }
    return closed;
  }

  private CameraStatus statusOf(Lens lens) {
    var status = new CameraStatus();
    status.cameraId = lens.id();
    status.status =
        clients.containsKey(lens)
            ? ICameraServiceListener.STATUS_NOT_AVAILABLE
            : ICameraServiceListener.STATUS_PRESENT;
    status.unavailablePhysicalCameras = new String[0];
    status.clientPackage = "";
    return status;
  }
}
