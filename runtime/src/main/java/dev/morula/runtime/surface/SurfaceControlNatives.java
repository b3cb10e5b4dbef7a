package dev.morula.runtime.surface;

import android.graphics.Rect;
import android.os.Parcel;
import android.view.SurfaceControl;
import android.view.SurfaceSession;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.link.Unsupported;
import dev.morula.runtime.surface.LayerChange.Kind;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.runtime.sys.Handles;
import dev.morula.runtime.sys.ThisProcess;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

@Serves(SurfaceControl.class)
@Ignores(
    reason = "Hints about timing, power and composition, for a display that has no hardware",
    methods = {
      "nativeDisconnect",
      "nativeUpdateDefaultBufferSize",
      "nativeSetAnimationTransaction",
      "nativeSetEarlyWakeupStart",
      "nativeSetEarlyWakeupEnd",
      "nativeSetTransparentRegionHint",
      "nativeSetColorSpaceAgnostic",
      "nativeSetFrameRateSelectionPriority",
      "nativeSetFrameRate",
      "nativeSetDefaultFrameRateCompatibility",
      "nativeSetFrameRateCategory",
      "nativeSetFrameRateSelectionStrategy",
      "nativeSetFrameTimelineVsync",
      "nativeSetDesiredPresentTimeNanos",
      "nativeSetTransformHint",
      "nativeGetTransformHint",
      "nativeSetFixedTransformHint",
      "nativeSetCachingHint",
      "nativeSetDamageRegion",
      "nativeSetDimmingEnabled",
      "nativeSetExtendedRangeBrightness",
      "nativeSetDesiredHdrHeadroom",
      "nativeSetMetadata",
      "nativeSetDropInputMode",
      "nativeSetContentPriority",
      "nativeSetDataSpace",
      "nativeSetLuts",
      "nativeSanitize",
      "nativeNotifyShutdown"
    })
@Ignores(
    reason = "Effects that a device without a GPU leaves out",
    methods = {"nativeSetBackgroundBlurRadius", "nativeSetBlurRegions", "nativeSetStretchEffect"})
public final class SurfaceControlNatives {
  private SurfaceControlNatives() {}

  public static long nativeGetNativeSurfaceControlFinalizer() {
    return Handles.FINALIZER;
  }

  public static long nativeGetNativeTransactionFinalizer() {
    return Handles.FINALIZER;
  }

  public static long nativeCreate(
      SurfaceSession session,
      String name,
      int width,
      int height,
      int format,
      int flags,
      long parent,
      Parcel metadata) {
    return Handles.add(LayerHandle.create(LayerHandle.idOf(parent), flags));
  }

  public static long nativeCopyFromSurfaceControl(long layer) {
    return layer == 0 ? 0 : Handles.add(Handles.get(layer, LayerHandle.class).copy());
  }

  public static void nativeWriteToParcel(long layer, Parcel out) {
    if (layer != 0) {
      out.writeLong(LayerHandle.idOf(layer));
    }
  }

  public static long nativeReadFromParcel(Parcel in) {
    return Handles.add(new LayerHandle(in.readLong(), null));
  }

  public static long nativeGetHandle(long layer) {
    return LayerHandle.idOf(layer);
  }

  public static int nativeGetLayerId(long layer) {
    return Long.hashCode(LayerHandle.idOf(layer));
  }

  public static long nativeCreateTransaction() {
    return Handles.add(new PendingTransaction());
  }

  public static long nativeGetTransactionId(long transaction) {
    return (long) ThisProcess.pid() << 32 | transaction;
  }

  public static void nativeApplyTransaction(long transaction, boolean sync, boolean oneWay) {
    PendingTransaction.at(transaction).apply();
  }

  public static void nativeMergeTransaction(long transaction, long other) {
    PendingTransaction.at(transaction).merge(PendingTransaction.at(other));
  }

  public static void nativeClearTransaction(long transaction) {
    PendingTransaction.at(transaction).clear();
  }

  public static void nativeWriteTransactionToParcel(long transaction, Parcel out) {
    PendingTransaction.at(transaction).writeTo(out);
  }

  public static long nativeReadTransactionFromParcel(Parcel in) {
    var transaction = new PendingTransaction();
    LayerChange.readAll(in).forEach(transaction::add);
    return Handles.add(transaction);
  }

  public static void nativeAddTransactionCommittedListener(
      long transaction, SurfaceControl.TransactionCommittedListener listener) {
    PendingTransaction.at(transaction).addListener(listener::onTransactionCommitted);
  }

  public static void nativeAddTransactionCompletedListener(
      long transaction, Consumer<SurfaceControl.TransactionStats> listener) {
    PendingTransaction.at(transaction)
        .addListener(() -> listener.accept(stats(DeviceClock.uptimeNanos(), 0)));
  }

  public static void nativeReparent(long transaction, long layer, long parent) {
    add(transaction, layer, Kind.REPARENT, LayerHandle.idOf(parent));
  }

  public static void nativeSetLayer(long transaction, long layer, int z) {
    add(transaction, layer, Kind.Z, z);
  }

  public static void nativeSetRelativeLayer(long transaction, long layer, long relativeTo, int z) {
    add(transaction, layer, Kind.RELATIVE_Z, LayerHandle.idOf(relativeTo), z);
  }

  public static void nativeSetPosition(long transaction, long layer, float x, float y) {
    add(transaction, layer, Kind.POSITION, 0, x, y);
  }

  /** The source is the part of the layer to show, and the destination its place in the parent. */
  public static void nativeSetGeometry(
      long transaction,
      long layer,
      @Nullable Rect source,
      @Nullable Rect destination,
      long orientation) {
    if (source == null || destination == null || source.isEmpty() || orientation != 0) {
      throw Unsupported.of("SurfaceControl.Transaction.setGeometry with a rotation or no bounds");
    }
    float x = (float) destination.width() / source.width();
    float y = (float) destination.height() / source.height();
    nativeSetCrop(transaction, layer, source.left, source.top, source.right, source.bottom);
    nativeSetScale(transaction, layer, x, y);
    nativeSetPosition(
        transaction, layer, destination.left - x * source.left, destination.top - y * source.top);
  }

  public static long nativeGetJankDataListenerWrapperFinalizer() {
    return Handles.NO_FINALIZER;
  }

  public static void nativeSetScale(long transaction, long layer, float x, float y) {
    nativeSetMatrix(transaction, layer, x, 0, 0, y);
  }

  public static void nativeSetMatrix(
      long transaction, long layer, float dsdx, float dtdx, float dtdy, float dsdy) {
    add(transaction, layer, Kind.MATRIX, 0, dsdx, dtdx, dtdy, dsdy);
  }

  public static void nativeSetAlpha(long transaction, long layer, float alpha) {
    add(transaction, layer, Kind.ALPHA, 0, alpha);
  }

  public static void nativeSetColor(long transaction, long layer, float[] color) {
    add(transaction, layer, Kind.COLOR, 0, color.clone());
  }

  public static void nativeSetFlags(long transaction, long layer, int flags, int mask) {
    add(transaction, layer, Kind.FLAGS, 0, flags, mask);
  }

  public static void nativeSetWindowCrop(
      long transaction, long layer, int left, int top, int right, int bottom) {
    nativeSetCrop(transaction, layer, left, top, right, bottom);
  }

  public static void nativeSetCrop(
      long transaction, long layer, float left, float top, float right, float bottom) {
    add(transaction, layer, Kind.CROP, 0, left, top, right, bottom);
  }

  public static void nativeSetDestinationFrame(
      long transaction, long layer, int left, int top, int right, int bottom) {
    add(transaction, layer, Kind.DESTINATION, 0, left, top, right, bottom);
  }

  public static void nativeSetCornerRadius(long transaction, long layer, float radius) {
    add(transaction, layer, Kind.CORNER_RADIUS, 0, radius);
  }

  private static void add(long transaction, long layer, Kind kind, long other, float... values) {
    PendingTransaction.at(transaction)
        .add(LayerChange.of(LayerHandle.idOf(layer), kind, other, values));
  }

  @Hidden(value = SurfaceControl.TransactionStats.class, member = "<init>")
  private static native SurfaceControl.TransactionStats stats(long latchTimeNanos, long fence);
}
