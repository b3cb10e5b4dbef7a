package dev.morula.server.packages.pm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.json.JSONException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssetLinksTest {
  private static final String STATEMENTS =
      """
      [{"relation": ["delegate_permission/common.get_login_creds"],
        "target": {"namespace": "android_app", "package_name": "other", "sha256_cert_fingerprints": ["AA:01"]}},
       {"relation": ["delegate_permission/common.handle_all_urls"],
        "target": {"namespace": "android_app", "package_name": "app", "sha256_cert_fingerprints": ["AA:01"]}}]
      """;

  @ParameterizedTest
  @CsvSource({"app, AA:01, true", "app, BB:02, false", "other, AA:01, false"})
  void aHostMustNameThePackageItsCertificateAndLinks(String name, String fingerprint, boolean named)
      throws JSONException {
    assertThat(AssetLinks.name(STATEMENTS, name, List.of(fingerprint))).isEqualTo(named);
  }
}
