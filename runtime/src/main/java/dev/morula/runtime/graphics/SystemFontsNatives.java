package dev.morula.runtime.graphics;

import android.graphics.fonts.SystemFonts;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.ThisProcess;

@Serves(SystemFonts.class)
public final class SystemFontsNatives {
  private SystemFontsNatives() {}

  public static String getFontsXmlDir() {
    return ThisProcess.image().system().resolve("etc") + "/";
  }

  public static String getSystemFontDir() {
    return ThisProcess.image().fonts() + "/";
  }
}
