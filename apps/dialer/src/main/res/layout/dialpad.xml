<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="match_parent" android:fillViewport="true" android:fitsSystemWindows="true">
  <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:gravity="bottom|center_horizontal" android:orientation="vertical" android:padding="24dp">
    <TextView android:id="@+id/status" android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/no_network" android:textColor="?android:attr/colorError" android:textSize="16sp" />
    <EditText android:id="@+id/digits" android:layout_width="match_parent" android:layout_height="80dp" android:gravity="center" android:hint="@string/number" android:inputType="phone" android:textSize="32sp" />
    <GridLayout android:id="@+id/dialpad" android:layout_width="wrap_content" android:layout_height="wrap_content" android:columnCount="3" android:layoutDirection="ltr" />
    <Button
        android:id="@+id/dialpad_floating_action_button"
        style="@android:style/Widget.DeviceDefault.Button.Colored"
        android:layout_width="160dp"
        android:layout_height="64dp"
        android:text="@string/call" />
  </LinearLayout>
</ScrollView>
