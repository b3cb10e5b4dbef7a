package dev.morula.protocol;

/** The version of Android that the device is. */
public final class ApiLevel {
  /** It must be that of the pinned {@code android-all}. */
  public static final int SDK = 36;

  private ApiLevel() {}
}
