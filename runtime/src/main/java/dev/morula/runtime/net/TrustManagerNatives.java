package dev.morula.runtime.net;

import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

@Serves(name = "com.android.org.conscrypt.TrustManagerImpl")
@Ignores(
    reason = "Neither revocation nor transparency is checked",
    methods = {"getOcspDataFromSession", "getTlsSctDataFromSession"})
final class TrustManagerNatives {
  private TrustManagerNatives() {}
}
