package dev.morula.runtime.sensor;

import android.hardware.Sensor;
import android.hardware.input.InputSensorInfo;
import android.os.SystemProperties;
import java.util.Locale;
import java.util.stream.Stream;

/** A sensor, with what it reads on a phone that stands upright and still. */
public enum VirtualSensor {
  ACCELERATION(Sensor.TYPE_ACCELEROMETER, Sensor.STRING_TYPE_ACCELEROMETER, 39.3f, "0:9.81:0"),
  GYROSCOPE(Sensor.TYPE_GYROSCOPE, Sensor.STRING_TYPE_GYROSCOPE, 16.46f, "0:0:0"),
  MAGNETIC_FIELD(
      Sensor.TYPE_MAGNETIC_FIELD, Sensor.STRING_TYPE_MAGNETIC_FIELD, 2000, "0:5.9:-48.4"),
  PRESSURE(Sensor.TYPE_PRESSURE, Sensor.STRING_TYPE_PRESSURE, 1100, "1013.25"),
  LIGHT(Sensor.TYPE_LIGHT, Sensor.STRING_TYPE_LIGHT, 40000, "400"),
  PROXIMITY(Sensor.TYPE_PROXIMITY, Sensor.STRING_TYPE_PROXIMITY, 5, "5");

  static final int MIN_DELAY_MICROS = 20_000;
  private static final int MAX_DELAY_MICROS = 1_000_000;

  private final int type;
  private final String stringType;
  private final float range;
  private final String atRest;

  VirtualSensor(int type, String stringType, float range, String atRest) {
    this.type = type;
    this.stringType = stringType;
    this.range = range;
    this.atRest = atRest;
  }

  /** The name that an emulator's console has for it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The values, with colons between them. */
  public String text() {
    return SystemProperties.get("sys.sensor." + label(), atRest);
  }

  public void set(String text) {
    if (parse(text).length != parse(atRest).length) {
      throw new IllegalArgumentException(label() + " takes values such as " + atRest);
    }
    SystemProperties.set("sys.sensor." + label(), text);
  }

  static float[] parse(String text) {
    String[] parts = text.split(":", -1);
    float[] values = new float[parts.length];
    for (int i = 0; i < parts.length; i++) {
      values[i] = Float.parseFloat(parts[i]);
    }
    return values;
  }

  /** A sensor's handle is its type. */
  static VirtualSensor withHandle(int handle) {
    return Stream.of(values()).filter(it -> it.type == handle).findAny().orElseThrow();
  }

  boolean reportsOnChange() {
    return this == LIGHT || this == PROXIMITY;
  }

  Sensor describe() {
    int flags = reportsOnChange() ? Sensor.REPORTING_MODE_ON_CHANGE << 1 : 0;
    return new Sensor(
        new InputSensorInfo(
            "Morula " + label(),
            "Morula",
            1,
            type,
            type,
            range,
            range / 4096,
            0,
            reportsOnChange() ? 0 : MIN_DELAY_MICROS,
            0,
            0,
            stringType,
            "",
            MAX_DELAY_MICROS,
            flags,
            0));
  }
}
