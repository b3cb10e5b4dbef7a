package dev.morula.runtime.os;

import android.os.flagging.AconfigPackage;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Serves;

/** The image overrides no feature flag, so each has the default that its reader gives. */
@Serves(AconfigPackage.class)
public final class AconfigPackageNatives {
  private AconfigPackageNatives() {}

  public static AconfigPackage load(String name) {
    return newPackage();
  }

  public static boolean getBooleanFlagValue(AconfigPackage flags, String name, boolean fallback) {
    return fallback;
  }

  @Hidden(value = AconfigPackage.class, member = "<init>")
  private static native AconfigPackage newPackage();
}
