<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:background="#000"
    android:fitsSystemWindows="true"
    android:gravity="center_horizontal"
    android:orientation="vertical">

  <ImageView android:id="@+id/preview_content" android:layout_width="match_parent" android:layout_height="0dp" android:layout_weight="1" />

  <TextView android:id="@+id/message" android:layout_width="wrap_content" android:layout_height="wrap_content" android:padding="8dp" />

  <LinearLayout android:id="@+id/bottom_bar" android:layout_width="wrap_content" android:layout_height="wrap_content">
    <ImageButton android:id="@+id/retake_button" style="@style/Control" android:contentDescription="@string/retake" android:src="@drawable/retake" />
    <ImageButton android:id="@+id/shutter_button" style="@style/Control" android:contentDescription="@string/shutter" android:src="@drawable/camera" />
    <ImageButton android:id="@+id/done_button" style="@style/Control" android:contentDescription="@string/done" android:src="@drawable/check" />
    <ImageButton android:id="@+id/cancel_button" style="@style/Control" android:contentDescription="@string/cancel" android:src="@drawable/close" />
  </LinearLayout>
</LinearLayout>
