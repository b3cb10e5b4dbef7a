package dev.morula.runtime.surface;

import static java.util.Objects.requireNonNull;

import android.os.Parcel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step of a transaction.
 *
 * @param other the parent, for {@code CREATE} and {@code REPARENT}; zero for none
 * @param memory the pixels, for {@code BUFFER}
 */
@SuppressWarnings("ArrayRecordComponent")
public record LayerChange(
    long layer, Kind kind, long other, float[] values, @Nullable BufferMemory memory) {
  /** Each kind's comment lists its values. */
  public enum Kind {
    /** Creation flags. */
    CREATE,
    /** None. The creator has no SurfaceControl for the layer any more. */
    RELEASE,
    /** None. */
    REPARENT,
    /** None: {@code other} is the z among the parent's children. */
    Z,
    /** The z among the children of {@code other}. */
    RELATIVE_Z,
    /** X, y. */
    POSITION,
    /** dsdx, dtdx, dtdy, dsdy. */
    MATRIX,
    /** Alpha. */
    ALPHA,
    /** Red, green, blue; negative for none. */
    COLOR,
    /** Left, top, right, bottom; empty for none. */
    CROP,
    /** Left, top, right, bottom that the buffer is scaled to. */
    DESTINATION,
    /** Radius. */
    CORNER_RADIUS,
    /** Flags, mask. */
    FLAGS,
    /** One if the pixels' alpha means nothing. */
    BUFFER
  }

  private static final Kind[] KINDS = Kind.values();

  static LayerChange of(long layer, Kind kind, long other, float... values) {
    return new LayerChange(layer, kind, other, values, null);
  }

  public float value(int index) {
    return values[index];
  }

  @SuppressWarnings("EnumOrdinal")
  static void writeAll(List<LayerChange> changes, Parcel out) {
    out.writeInt(changes.size());
    for (LayerChange change : changes) {
      out.writeLong(change.layer);
      out.writeInt(change.kind.ordinal());
      out.writeLong(change.other);
      out.writeFloatArray(change.values);
      if (change.memory != null) {
        BufferMemory.CODEC.writer().accept(out, change.memory);
      }
    }
  }

  static List<LayerChange> readAll(Parcel in) {
    List<LayerChange> changes = new ArrayList<>();
    for (int left = in.readInt(); left > 0 && in.dataAvail() > 0; left--) {
      long layer = in.readLong();
      Kind kind = KINDS[in.readInt()];
      changes.add(
          new LayerChange(
              layer,
              kind,
              in.readLong(),
              requireNonNull(in.createFloatArray()),
              kind == Kind.BUFFER ? BufferMemory.CODEC.reader().apply(in) : null));
    }
    return changes;
  }
}
