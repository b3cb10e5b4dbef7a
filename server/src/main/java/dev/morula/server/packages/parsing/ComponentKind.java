package dev.morula.server.packages.parsing;

import android.content.pm.ActivityInfo;
import android.content.pm.ComponentInfo;
import android.content.pm.PackageInfo;
import android.content.pm.ProviderInfo;
import android.content.pm.ServiceInfo;
import com.android.internal.pm.parsing.pkg.PackageImpl;
import com.android.internal.pm.pkg.component.ParsedMainComponent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The four kinds of component that a manifest declares. */
public enum ComponentKind {
  ACTIVITY,
  RECEIVER,
  SERVICE,
  PROVIDER;

  List<? extends ParsedMainComponent> declaredIn(PackageImpl manifest) {
    return switch (this) {
      case ACTIVITY -> manifest.getActivities();
      case RECEIVER -> manifest.getReceivers();
      case SERVICE -> manifest.getServices();
      case PROVIDER -> manifest.getProviders();
    };
  }

  ComponentInfo @Nullable [] infosIn(PackageInfo info) {
    return switch (this) {
      case ACTIVITY -> info.activities;
      case RECEIVER -> info.receivers;
      case SERVICE -> info.services;
      case PROVIDER -> info.providers;
    };
  }

  public ComponentInfo copy(ComponentInfo info) {
    return switch (this) {
      case ACTIVITY, RECEIVER -> new ActivityInfo((ActivityInfo) info);
      case SERVICE -> new ServiceInfo((ServiceInfo) info);
      case PROVIDER -> new ProviderInfo((ProviderInfo) info);
    };
  }
}
