package dev.morula.runtime.audio;

import android.media.VolumeShaper;
import android.util.Spline;
import dev.morula.runtime.link.Hidden;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A player's {@code VolumeShaper}s: curves along which a position moves from 0 to 1, or back. */
final class VolumeShapers {
  // VolumeShaper.Operation's private flags, and the type of a configuration that is only an id.
  private static final int REVERSE = 1;
  private static final int TERMINATE = 2;
  private static final int DEFER = 8;
  private static final int TYPE_ID = 0;

  private static final class Shaper {
    final VolumeShaper.Configuration curve;
    final Playhead travelled = new Playhead();
    float from;
    boolean backward;

    Shaper(VolumeShaper.Configuration curve) {
      this.curve = curve;
    }

    float offset() {
      return (float) Math.clamp(from + (backward ? -1 : 1) * travelled.position(), 0.0, 1.0);
    }

    float volume() {
      float[] times = curve.getTimes();
      if (curve.getInterpolatorType() != VolumeShaper.Configuration.INTERPOLATOR_TYPE_STEP) {
        return Spline.createLinearSpline(times, curve.getVolumes()).interpolate(offset());
      }
      int found = Arrays.binarySearch(times, offset());
      return curve.getVolumes()[found >= 0 ? found : -found - 2];
    }
  }

  private final Map<Integer, Shaper> byId = new HashMap<>();
  private int lastId;

  /** Returns the shaper's id, or an error. */
  synchronized int apply(
      VolumeShaper.Configuration configuration, VolumeShaper.Operation operation) {
    int id = configuration.getId();
    if (configuration.getType() != TYPE_ID) {
      byId.remove(mReplaceId(operation));
      id = ++lastId;
      byId.put(id, new Shaper(configuration));
    }
    int flags = mFlags(operation);
    Shaper shaper = (flags & TERMINATE) != 0 ? byId.remove(id) : byId.get(id);
    if (shaper == null) {
      return Player.INVALID_OPERATION;
    }
    shaper.from = Float.isNaN(mXOffset(operation)) ? shaper.offset() : mXOffset(operation);
    shaper.backward = (flags & REVERSE) != 0;
    shaper.travelled.set(0, (flags & DEFER) != 0 ? 0 : 1000.0 / shaper.curve.getDuration());
    return id;
  }

  synchronized VolumeShaper.@Nullable State state(int id) {
    Shaper shaper = byId.get(id);
    return shaper == null ? null : newState(shaper.volume(), shaper.offset());
  }

  @Hidden(VolumeShaper.Operation.class)
  private static native int mFlags(VolumeShaper.Operation operation);

  @Hidden(VolumeShaper.Operation.class)
  private static native int mReplaceId(VolumeShaper.Operation operation);

  @Hidden(VolumeShaper.Operation.class)
  private static native float mXOffset(VolumeShaper.Operation operation);

  @Hidden(value = VolumeShaper.State.class, member = "<init>")
  private static native VolumeShaper.State newState(float volume, float offset);
}
