package test.managers;

import android.app.Activity;
import android.appwidget.AppWidgetHost;
import android.appwidget.AppWidgetManager;
import android.content.ComponentName;
import android.content.Intent;
import android.os.Bundle;
import android.view.Gravity;
import android.widget.TextView;

/** Asks the user for a widget, by the action that it was started with. */
public class Host extends Activity {
  @Override
  protected void onCreate(Bundle saved) {
    super.onCreate(saved);
    startActivityForResult(
        new Intent(getIntent().getAction())
            .putExtra(
                AppWidgetManager.EXTRA_APPWIDGET_ID,
                new AppWidgetHost(this, 1).allocateAppWidgetId())
            .putExtra(
                AppWidgetManager.EXTRA_APPWIDGET_PROVIDER, new ComponentName(this, Widget.class)),
        1);
  }

  @Override
  protected void onActivityResult(int request, int result, Intent data) {
    int id = data.getIntExtra(AppWidgetManager.EXTRA_APPWIDGET_ID, -1);
    var text = new TextView(this);
    text.setGravity(Gravity.CENTER);
    text.setText(
        result
            + " "
            + AppWidgetManager.getInstance(this).getAppWidgetInfo(id).provider.getClassName());
    setContentView(text);
    new AppWidgetHost(this, 1).deleteHost();
  }
}
