package dev.morula.runtime.input;

import android.os.BadParcelableException;
import android.os.Parcel;
import android.view.MotionEvent;
import dev.morula.runtime.link.Serves;

/** Parcels an event's newest sample, in screen coordinates, with the offset of its window. */
@Serves(value = MotionEvent.class, bound = true)
public final class MotionEventNatives {
  /** {@code InputEvent.PARCEL_TOKEN_MOTION_EVENT}. */
  private static final int PARCEL_TOKEN = 1;

  /** libinput's {@code MAX_POINTERS}. */
  private static final int MAX_POINTERS = 16;

  /** The axes that PointerCoords has fields for, and scrolling. */
  private static final int LAST_AXIS = MotionEvent.AXIS_HSCROLL;

  private MotionEventNatives() {}

  public static void writeToParcel(MotionEvent event, Parcel out, int flags) {
    out.writeInt(PARCEL_TOKEN);
    out.writeInt(event.getPointerCount());
    for (int pointer = 0; pointer < event.getPointerCount(); pointer++) {
      out.writeInt(event.getPointerId(pointer));
      out.writeInt(event.getToolType(pointer));
      out.writeFloat(event.getRawX(pointer));
      out.writeFloat(event.getRawY(pointer));
      for (int axis = MotionEvent.AXIS_PRESSURE; axis <= LAST_AXIS; axis++) {
        out.writeFloat(event.getAxisValue(axis, pointer));
      }
    }
    out.writeLong(event.getDownTime());
    out.writeLong(event.getEventTime());
    out.writeInt(event.getAction());
    out.writeInt(event.getMetaState());
    out.writeInt(event.getButtonState());
    out.writeFloat(event.getXPrecision());
    out.writeFloat(event.getYPrecision());
    out.writeInt(event.getDeviceId());
    out.writeInt(event.getEdgeFlags());
    out.writeInt(event.getSource());
    out.writeInt(event.getDisplayId());
    out.writeInt(event.getFlags());
    out.writeInt(event.getActionButton());
    out.writeFloat(event.getX() - event.getRawX());
    out.writeFloat(event.getY() - event.getRawY());
  }

  public static MotionEvent createFromParcelBody(Parcel in) {
    int count = in.readInt();
    if (count < 1 || count > MAX_POINTERS) {
      throw new BadParcelableException("A MotionEvent cannot have " + count + " pointers");
    }
    MotionEvent.PointerProperties[] properties = MotionEvent.PointerProperties.createArray(count);
    MotionEvent.PointerCoords[] coordinates = MotionEvent.PointerCoords.createArray(count);
    for (int pointer = 0; pointer < count; pointer++) {
      properties[pointer].id = in.readInt();
      properties[pointer].toolType = in.readInt();
      for (int axis = MotionEvent.AXIS_X; axis <= LAST_AXIS; axis++) {
        coordinates[pointer].setAxisValue(axis, in.readFloat());
      }
    }
    MotionEvent event =
        MotionEvent.obtain(
            /* downTime= */ in.readLong(),
            /* eventTime= */ in.readLong(),
            /* action= */ in.readInt(),
            count,
            properties,
            coordinates,
            /* metaState= */ in.readInt(),
            /* buttonState= */ in.readInt(),
            /* xPrecision= */ in.readFloat(),
            /* yPrecision= */ in.readFloat(),
            /* deviceId= */ in.readInt(),
            /* edgeFlags= */ in.readInt(),
            /* source= */ in.readInt(),
            /* displayId= */ in.readInt(),
            /* flags= */ in.readInt());
    event.setActionButton(in.readInt());
    event.offsetLocation(in.readFloat(), in.readFloat());
    return event;
  }
}
