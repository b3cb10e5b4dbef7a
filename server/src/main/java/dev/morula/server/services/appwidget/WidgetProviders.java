package dev.morula.server.services.appwidget;

import android.appwidget.AppWidgetManager;
import android.appwidget.AppWidgetProviderInfo;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.PackageManager;
import android.content.res.TypedArray;
import android.content.res.XmlResourceParser;
import android.os.Binder;
import android.util.Slog;
import android.util.TypedValue;
import com.android.internal.R.styleable;
import com.android.internal.util.XmlUtils;
import dev.morula.server.packages.parsing.ComponentKind;
import dev.morula.server.packages.state.PackageRegistry;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.xmlpull.v1.XmlPullParserException;

/** Reads the widgets that packages declare. */
record WidgetProviders(Context context, PackageRegistry registry) {
  /** Those of one package, or of all. */
  List<AppWidgetProviderInfo> of(@Nullable String packageName) {
    Intent update = new Intent(AppWidgetManager.ACTION_APPWIDGET_UPDATE).setPackage(packageName);
    return Binder.withCleanCallingIdentity(
        () ->
            registry
                .snapshot()
                .resolver()
                .query(ComponentKind.RECEIVER, update, null, PackageManager.GET_META_DATA)
                .stream()
                .flatMap(match -> Stream.ofNullable(read(match.activityInfo)))
                .toList());
  }

  @Nullable AppWidgetProviderInfo find(ComponentName name) {
    return of(name.getPackageName()).stream()
        .filter(it -> it.provider.equals(name))
        .findAny()
        .orElse(null);
  }

  private @Nullable AppWidgetProviderInfo read(ActivityInfo receiver) {
    PackageManager packages = context.getPackageManager();
    try (XmlResourceParser xml =
        receiver.loadXmlMetaData(packages, AppWidgetManager.META_DATA_APPWIDGET_PROVIDER)) {
      if (xml == null) {
        return null;
      }
      XmlUtils.beginDocument(xml, "appwidget-provider");
      try (TypedArray values =
          packages
              .getResourcesForApplication(receiver.applicationInfo)
              .obtainAttributes(xml, styleable.AppWidgetProviderInfo)) {
        return describe(receiver, values);
      }
    } catch (IOException | XmlPullParserException | PackageManager.NameNotFoundException e) {
      Slog.w("AppWidgetService", "Cannot read the widget of " + receiver.name, e);
      return null;
    }
  }

  private AppWidgetProviderInfo describe(ActivityInfo receiver, TypedArray values) {
    var info = new AppWidgetProviderInfo();
    info.provider = receiver.getComponentName();
    info.providerInfo = receiver;
    info.label = receiver.loadLabel(context.getPackageManager()).toString();
    info.icon = receiver.getIconResource();
    info.minWidth = dimension(values, styleable.AppWidgetProviderInfo_minWidth);
    info.minHeight = dimension(values, styleable.AppWidgetProviderInfo_minHeight);
    info.minResizeWidth = dimension(values, styleable.AppWidgetProviderInfo_minResizeWidth);
    info.minResizeHeight = dimension(values, styleable.AppWidgetProviderInfo_minResizeHeight);
    info.maxResizeWidth = dimension(values, styleable.AppWidgetProviderInfo_maxResizeWidth);
    info.maxResizeHeight = dimension(values, styleable.AppWidgetProviderInfo_maxResizeHeight);
    info.targetCellWidth = values.getInt(styleable.AppWidgetProviderInfo_targetCellWidth, 0);
    info.targetCellHeight = values.getInt(styleable.AppWidgetProviderInfo_targetCellHeight, 0);
    info.updatePeriodMillis = values.getInt(styleable.AppWidgetProviderInfo_updatePeriodMillis, 0);
    info.resizeMode = values.getInt(styleable.AppWidgetProviderInfo_resizeMode, 0);
    info.widgetCategory =
        values.getInt(
            styleable.AppWidgetProviderInfo_widgetCategory,
            AppWidgetProviderInfo.WIDGET_CATEGORY_HOME_SCREEN);
    info.widgetFeatures = values.getInt(styleable.AppWidgetProviderInfo_widgetFeatures, 0);
    info.initialLayout = values.getResourceId(styleable.AppWidgetProviderInfo_initialLayout, 0);
    info.previewImage = values.getResourceId(styleable.AppWidgetProviderInfo_previewImage, 0);
    info.previewLayout = values.getResourceId(styleable.AppWidgetProviderInfo_previewLayout, 0);
    info.descriptionRes = values.getResourceId(styleable.AppWidgetProviderInfo_description, 0);

    String configure = values.getString(styleable.AppWidgetProviderInfo_configure);
    info.configure = configure == null ? null : new ComponentName(receiver.packageName, configure);
    return info;
  }

  /** Still with its unit: the app converts it for its own display. */
  private static int dimension(TypedArray values, int index) {
    TypedValue value = values.peekValue(index);
    return value == null ? 0 : value.data;
  }
}
