package test.managers;

import android.appwidget.AppWidgetProvider;

/** A widget with no behaviour. */
public final class Widget extends AppWidgetProvider {}
