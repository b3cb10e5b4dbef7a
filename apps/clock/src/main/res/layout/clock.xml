<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="match_parent" android:fitsSystemWindows="true">
  <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:gravity="center_horizontal" android:orientation="vertical" android:padding="24dp">
    <TextClock android:layout_width="wrap_content" android:layout_height="wrap_content" android:paddingVertical="32dp" android:textColor="?android:attr/textColorPrimary" android:textSize="56sp" />
    <TextView android:id="@+id/empty" android:layout_width="wrap_content" android:layout_height="56dp" android:text="@string/no_alarms" android:textSize="16sp" />
    <LinearLayout android:id="@+id/alarms" android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical" />
    <Button android:id="@+id/fab" style="@android:style/Widget.DeviceDefault.Button.Colored" android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/add_alarm" />
  </LinearLayout>
</ScrollView>
