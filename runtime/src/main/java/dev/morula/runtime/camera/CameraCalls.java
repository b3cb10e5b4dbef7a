package dev.morula.runtime.camera;

import static java.util.Objects.requireNonNull;

import android.hardware.CameraStatus;
import android.hardware.ICameraService;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import android.os.ServiceManager;
import android.os.ServiceSpecificException;
import dev.morula.runtime.rpc.Call;
import dev.morula.runtime.rpc.Codec;
import java.util.List;

/** What an app's process and the camera service say to each other. */
public final class CameraCalls {
  /** The service's name in the service manager. */
  public static final String SERVICE = "media.camera";

  /** A wish for a camera. {@code client} names it from then on, and takes {@link #LOST}. */
  public record Opening(Lens lens, IBinder client, String packageName) {}

  /** Adds an {@code ICameraServiceListener}, and returns the cameras' states. */
  public static final Call<IBinder, List<CameraStatus>> WATCH =
      new Call<>(
          1,
          Codec.BINDER,
          new Codec<>(
              Parcel::writeTypedList,
              in -> requireNonNull(in.createTypedArrayList(CameraStatus.CREATOR))));

  public static final Call<IBinder, Codec.Nothing> UNWATCH =
      new Call<>(2, Codec.BINDER, Codec.NOTHING);

  /** Throws a {@code ServiceSpecificException} with one of {@code ICameraService.ERROR_*}. */
  public static final Call<Opening, Codec.Nothing> OPEN =
      new Call<>(
          3,
          new Codec<>(
              (out, opening) -> {
                out.writeString8(opening.lens().id());
                out.writeStrongBinder(opening.client());
                out.writeString8(opening.packageName());
              },
              in ->
                  new Opening(
                      Lens.withId(Codec.STRING.reader().apply(in)),
                      Codec.BINDER.reader().apply(in),
                      Codec.STRING.reader().apply(in))),
          Codec.NOTHING);

  public static final Call<IBinder, Codec.Nothing> CLOSE =
      new Call<>(4, Codec.BINDER, Codec.NOTHING);

  /**
   * Tells a client that its camera is taken away, with one of {@code
   * ICameraDeviceCallbacks.ERROR_*}.
   */
  public static final Call<Integer, Codec.Nothing> LOST = Call.oneWay(1, Codec.INT);

  private CameraCalls() {}

  static <A, R> R ask(Call<A, R> call, A argument) {
    try {
      return call.ask(ServiceManager.getServiceOrThrow(SERVICE), argument);
    } catch (RemoteException | ServiceManager.ServiceNotFoundException e) {
      throw new ServiceSpecificException(
          ICameraService.ERROR_DISCONNECTED, "The camera service is gone: " + e);
    }
  }
}
