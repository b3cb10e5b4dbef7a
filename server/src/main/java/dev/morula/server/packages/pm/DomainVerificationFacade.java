package dev.morula.server.packages.pm;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.content.pm.verify.domain.DomainVerificationManager;
import android.content.pm.verify.domain.DomainVerificationUserState;
import android.content.pm.verify.domain.IDomainVerificationManager;
import android.os.ServiceSpecificException;
import android.os.UserHandle;
import dev.morula.runtime.link.Facade;
import dev.morula.server.packages.state.AppLinks;
import dev.morula.server.packages.state.InstalledPackage;
import dev.morula.server.packages.state.PackageRegistry;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;

/** The {@code domain_verification} service: an app's web hosts, and their states. */
@Facade
public final class DomainVerificationFacade extends IDomainVerificationManager.Default {

  private final PackageRegistry registry;

  public DomainVerificationFacade(PackageRegistry registry) {
    this.registry = registry;
  }

  @Override
  public DomainVerificationUserState getDomainVerificationUserState(
      String packageName, int userId) {
    InstalledPackage installed = registry.snapshot(userId).find(packageName, 0);
    if (installed == null) {
      throw new ServiceSpecificException(DomainVerificationManager.INTERNAL_ERROR_NAME_NOT_FOUND);
    }
    AppLinks links = installed.state().links();
    Map<String, Integer> hosts = new TreeMap<>();
    AppLinks.hostsOf(installed)
        .forEach(
            (host, autoVerify) ->
                hosts.put(
                    host,
                    autoVerify && links.isVerified(host)
                        ? DomainVerificationUserState.DOMAIN_STATE_VERIFIED
                        : links.selected().contains(host)
                            ? DomainVerificationUserState.DOMAIN_STATE_SELECTED
                            : DomainVerificationUserState.DOMAIN_STATE_NONE));
    return new DomainVerificationUserState(
        UUID.nameUUIDFromBytes(packageName.getBytes(UTF_8)),
        packageName,
        UserHandle.of(userId),
        links.allowed(),
        hosts);
  }
}
