package dev.morula.runtime.zygote;

import android.system.ErrnoException;
import dev.morula.runtime.app.SettingsKeys;
import dev.morula.runtime.graphics.FontMap;
import dev.morula.runtime.loader.AppRedirects;
import java.io.IOException;

/** Works out, when the image is built, what every process would otherwise work out at its start. */
public final class Precompute {
  private Precompute() {}

  public static void main(String[] arguments) throws IOException, ErrnoException {
    FontMap.precompute();
    SettingsKeys.precompute();
    AppRedirects.precompute();
  }
}
