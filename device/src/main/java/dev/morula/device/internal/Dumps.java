package dev.morula.device.internal;

import java.awt.Rectangle;
import java.util.regex.Pattern;

/** What is read from the output of {@code uiautomator dump}. */
public final class Dumps {

  private static final Pattern NUMBER = Pattern.compile("-?\\d+");

  private Dumps() {}

  /** From {@code [left,top][right,bottom]}. */
  public static Rectangle bounds(String attribute) {
    int[] edge =
        NUMBER
            .matcher(attribute)
            .results()
            .mapToInt(found -> Integer.parseInt(found.group()))
            .toArray();
    return new Rectangle(edge[0], edge[1], edge[2] - edge[0], edge[3] - edge[1]);
  }
}
