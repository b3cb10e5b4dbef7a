<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/screen" android:focusableInTouchMode="true"
    android:layout_width="match_parent" android:layout_height="match_parent" android:fitsSystemWindows="true" android:orientation="vertical">
  <EditText
      android:id="@+id/url"
      android:layout_width="match_parent"
      android:layout_height="wrap_content"
      android:layout_margin="16dp"
      android:background="@drawable/bar"
      android:hint="@string/address"
      android:imeOptions="actionGo"
      android:inputType="textUri"
      android:selectAllOnFocus="true"
      android:padding="16dp"
      android:textAppearance="?android:attr/textAppearanceListItem"
      android:textDirection="ltr" />
  <TextView android:id="@+id/notice" android:layout_width="match_parent" android:layout_height="match_parent" android:gravity="center" android:padding="32dp" android:textSize="16sp" />
</LinearLayout>
