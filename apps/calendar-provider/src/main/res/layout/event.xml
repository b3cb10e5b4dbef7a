<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="match_parent" android:fitsSystemWindows="true">
  <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical" android:padding="24dp">
    <EditText android:id="@+id/title" android:layout_width="match_parent" android:layout_height="wrap_content" android:hint="@string/title" android:inputType="text" />
    <EditText android:id="@+id/location" android:layout_width="match_parent" android:layout_height="wrap_content" android:hint="@string/location" android:inputType="text" />
    <EditText android:id="@+id/description" android:layout_width="match_parent" android:layout_height="wrap_content" android:hint="@string/description" android:inputType="textMultiLine" />
    <TextView android:id="@+id/when" android:layout_width="match_parent" android:layout_height="wrap_content" android:paddingVertical="16dp" android:textSize="16sp" />
    <Button android:id="@+id/save" style="@android:style/Widget.DeviceDefault.Button.Colored" android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_gravity="end" android:text="@string/save" />
  </LinearLayout>
</ScrollView>
