package dev.morula.server.packages.pm;

import android.app.ActivityThread;
import android.app.PendingIntent;
import android.content.Intent;
import android.content.IntentSender;
import android.content.pm.ApkChecksum;
import android.content.pm.ApplicationInfo;
import android.content.pm.ChangedPackages;
import android.content.pm.Checksum;
import android.content.pm.IOnChecksumsReadyListener;
import android.content.pm.IPackageManager;
import android.content.pm.PackageManager;
import android.content.pm.ParceledListSlice;
import android.os.Binder;
import android.os.ParcelableException;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Caller;
import dev.morula.server.packages.parsing.ComponentKind;
import dev.morula.server.packages.state.CallersView;
import dev.morula.server.packages.state.InstalledPackage;
import dev.morula.server.packages.state.PackageRegistry;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code package} service's calls on what a package declares, holds and has been through. */
final class PackageDetailCalls extends IPackageManager.Default {
  private static final Map<Integer, String> DIGESTS =
      Map.of(
          Checksum.TYPE_WHOLE_MD5,
          "MD5",
          Checksum.TYPE_WHOLE_SHA1,
          "SHA-1",
          Checksum.TYPE_WHOLE_SHA256,
          "SHA-256",
          Checksum.TYPE_WHOLE_SHA512,
          "SHA-512");

  /** The number of each package's last change since the boot. */
  private final Map<String, Integer> changes = new ConcurrentHashMap<>();

  private final AtomicInteger sequence = new AtomicInteger();

  private final CallersView view;

  PackageDetailCalls(PackageRegistry registry) {
    view = new CallersView(registry);
    registry.addListener(change -> changes.put(change.packageName(), sequence.incrementAndGet()));
  }

  @Override
  public @Nullable ChangedPackages getChangedPackages(int since, int userId) {
    List<String> names =
        changes.entrySet().stream()
            .filter(it -> it.getValue() > since)
            .map(Map.Entry::getKey)
            .filter(
                name -> view.packages(userId).find(name, 0) == null || view.visible().covers(name))
            .toList();
    return names.isEmpty() ? null : new ChangedPackages(sequence.get(), names);
  }

  /** No package is ever renamed. */
  @Override
  public String[] currentToCanonicalPackageNames(String[] names) {
    return names;
  }

  @Override
  public String[] canonicalToCurrentPackageNames(String[] names) {
    return names;
  }

  @Override
  public ParceledListSlice<PackageManager.Property> queryProperty(String name, int type) {
    ComponentKind kind =
        switch (type) {
          case PackageManager.TYPE_ACTIVITY -> ComponentKind.ACTIVITY;
          case PackageManager.TYPE_RECEIVER -> ComponentKind.RECEIVER;
          case PackageManager.TYPE_SERVICE -> ComponentKind.SERVICE;
          case PackageManager.TYPE_PROVIDER -> ComponentKind.PROVIDER;
          default -> null;
        };
    return CallersView.slice(
        view.all(0, Caller.current().userId())
            .flatMap(
                it ->
                    kind == null
                        ? Stream.of(it.apk().manifest().getProperties())
                        : it.apk().components(kind).stream()
                            .map(component -> component.declared().getProperties()))
            .flatMap(properties -> Stream.ofNullable(properties.get(name))));
  }

  @Override
  public IntentSender getLaunchIntentSenderForPackage(
      String packageName, String caller, @Nullable String tag, int userId) {
    Intent main =
        new Intent(Intent.ACTION_MAIN)
            .addCategory(Intent.CATEGORY_LAUNCHER)
            .setPackage(packageName)
            .addFlags(Intent.FLAG_ACTIVITY_NEW_TASK);
    view.packages(userId).resolver().query(ComponentKind.ACTIVITY, main, null, 0).stream()
        .findFirst()
        .ifPresent(match -> main.setComponent(match.activityInfo.getComponentName()));
    return Binder.withCleanCallingIdentity(
        () ->
            PendingIntent.getActivity(
                    ActivityThread.currentActivityThread().getSystemContext(),
                    0,
                    main,
                    PendingIntent.FLAG_IMMUTABLE)
                .getIntentSender());
  }

  /** Nothing is computed ahead, so only the required kinds are given. */
  @SuppressWarnings("rawtypes")
  @Override
  public void requestPackageChecksums(
      String packageName,
      boolean withSplits,
      int optional,
      int required,
      @Nullable List installers,
      IOnChecksumsReadyListener listener,
      int userId) {
    InstalledPackage installed = view.find(packageName, 0, userId);
    if (installed == null) {
      throw new ParcelableException(new PackageManager.NameNotFoundException(packageName));
    }
    ApplicationInfo app = installed.applicationInfo(0);
    List<ApkChecksum> sums = new ArrayList<>(checksums(null, Path.of(app.sourceDir), required));
    for (int i = 0; withSplits && app.splitNames != null && i < app.splitNames.length; i++) {
      sums.addAll(checksums(app.splitNames[i], Path.of(app.splitSourceDirs[i]), required));
    }
    Callbacks.tell(listener, it -> it.onChecksumsReady(sums));
  }

  private static List<ApkChecksum> checksums(@Nullable String split, Path apk, int types) {
    List<ApkChecksum> sums = new ArrayList<>();
    DIGESTS.forEach(
        (type, algorithm) -> {
          if ((types & type) != 0) {
            try (var in =
                new DigestInputStream(
                    Files.newInputStream(apk), MessageDigest.getInstance(algorithm))) {
              in.transferTo(OutputStream.nullOutputStream());
              sums.add(new ApkChecksum(split, type, in.getMessageDigest().digest()));
            } catch (IOException | NoSuchAlgorithmException e) {
              throw new ParcelableException(e);
            }
          }
        });
    return sums;
  }
}
