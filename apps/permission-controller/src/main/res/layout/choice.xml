<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="match_parent" android:fitsSystemWindows="true">
  <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical" android:padding="24dp">
    <TextView android:id="@+id/heading" style="@style/Line.Heading" />
    <TextView android:id="@+id/app_name" style="@style/Line" />
    <RadioButton android:id="@+id/allow_radio_button" style="@style/Line.Choice" android:text="@string/allow" />
    <RadioButton android:id="@+id/allow_always_radio_button" style="@style/Line.Choice" android:text="@string/allow_always" />
    <RadioButton android:id="@+id/allow_foreground_only_radio_button" style="@style/Line.Choice" android:text="@string/allow_in_use" />
    <RadioButton android:id="@+id/select_radio_button" style="@style/Line.Choice" android:text="@string/allow_limited" />
    <RadioButton android:id="@+id/ask_radio_button" style="@style/Line.Choice" android:text="@string/ask_every_time" />
    <RadioButton android:id="@+id/deny_radio_button" style="@style/Line.Choice" android:text="@string/deny" />
    <Switch android:id="@+id/location_accuracy_switch" style="@style/Line.Choice" android:layout_marginTop="16dp" android:text="@string/use_precise" />
  </LinearLayout>
</ScrollView>
