package dev.morula.settings;

import android.appwidget.AppWidgetManager;
import android.appwidget.AppWidgetProviderInfo;
import android.content.ComponentName;
import android.content.Intent;
import android.os.Bundle;
import com.android.internal.app.AlertActivity;
import com.android.settings.R;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The dialog in which a host asks for one widget, or lets the user pick among all. */
public final class BindWidgetRequest extends AlertActivity {
  @Override
  protected void onCreate(@Nullable Bundle saved) {
    super.onCreate(saved);
    setResult(RESULT_CANCELED, answer());
    mAlertParams.mNegativeButtonText = getText(android.R.string.cancel);
    if (AppWidgetManager.ACTION_APPWIDGET_PICK.equals(getIntent().getAction())) {
      List<AppWidgetProviderInfo> all = AppWidgetManager.getInstance(this).getInstalledProviders();
      mAlertParams.mTitle = getText(R.string.choose_widget);
      mAlertParams.mItems =
          all.stream().map(it -> it.loadLabel(getPackageManager())).toArray(CharSequence[]::new);
      mAlertParams.mOnClickListener = (dialog, row) -> bind(all.get(row).provider);
    } else {
      mAlertParams.mTitle = getText(R.string.widget_question);
      mAlertParams.mPositiveButtonText = getText(R.string.create);
      mAlertParams.mPositiveButtonListener =
          (dialog, button) ->
              bind(
                  getIntent()
                      .getParcelableExtra(
                          AppWidgetManager.EXTRA_APPWIDGET_PROVIDER, ComponentName.class));
    }
    setupAlert();
  }

  private void bind(@Nullable ComponentName provider) {
    Bundle options = getIntent().getBundleExtra(AppWidgetManager.EXTRA_APPWIDGET_OPTIONS);
    if (provider != null
        && AppWidgetManager.getInstance(this)
            .bindAppWidgetIdIfAllowed(widgetId(), provider, options)) {
      setResult(RESULT_OK, answer());
    }
  }

  private int widgetId() {
    return getIntent()
        .getIntExtra(AppWidgetManager.EXTRA_APPWIDGET_ID, AppWidgetManager.INVALID_APPWIDGET_ID);
  }

  private Intent answer() {
    return new Intent().putExtra(AppWidgetManager.EXTRA_APPWIDGET_ID, widgetId());
  }
}
