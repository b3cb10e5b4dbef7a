package dev.morula.server.packages.state;

import android.content.Context;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.content.pm.ResolveInfo;
import android.content.pm.ServiceInfo;
import android.content.res.TypedArray;
import android.content.res.XmlResourceParser;
import android.os.Binder;
import android.util.Slog;
import com.android.internal.util.XmlUtils;
import dev.morula.server.packages.parsing.ComponentKind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.xmlpull.v1.XmlPullParserException;

/**
 * Services that describe themselves, such as authenticators and sync adapters. Each handles an
 * action, and its meta-data of the same name points to an XML resource.
 */
public record DeclaredServices(Context context, PackageRegistry registry) {
  /** Reads each service's element {@code tag}. One that cannot be read is logged and left out. */
  public <T> List<T> read(
      String action, String tag, int[] styleable, BiFunction<ServiceInfo, TypedArray, T> reader) {
    List<ResolveInfo> services =
        registry
            .snapshot()
            .resolver()
            .query(ComponentKind.SERVICE, new Intent(action), null, PackageManager.GET_META_DATA);
    PackageManager packages = context.getPackageManager();
    List<T> found = new ArrayList<>();
    long caller = Binder.clearCallingIdentity();
    try {
      for (ResolveInfo resolved : services) {
        ServiceInfo service = resolved.serviceInfo;
        try (XmlResourceParser parser = service.loadXmlMetaData(packages, action)) {
          XmlUtils.beginDocument(parser, tag);
          try (TypedArray values =
              packages
                  .getResourcesForApplication(service.applicationInfo)
                  .obtainAttributes(parser, styleable)) {
            found.add(reader.apply(service, values));
          }
        } catch (IOException
            | XmlPullParserException
            | PackageManager.NameNotFoundException
            | RuntimeException e) {
          Slog.w("PackageManager", "Unable to load the " + tag + " of " + service.name, e);
        }
      }
    } finally {
      Binder.restoreCallingIdentity(caller);
    }
    return found;
  }
}
