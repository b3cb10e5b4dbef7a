<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:fitsSystemWindows="true"
    android:orientation="vertical">

  <Toolbar
      android:id="@+id/toolbar"
      android:layout_width="match_parent"
      android:layout_height="56dp"
      android:navigationContentDescription="@string/cancel"
      android:navigationIcon="@drawable/close" />

  <TextView
      android:id="@+id/error"
      android:layout_width="match_parent"
      android:layout_height="wrap_content"
      android:padding="24dp"
      android:visibility="gone" />

  <ImageView android:id="@+id/image" android:layout_width="match_parent" android:layout_height="match_parent" />
</LinearLayout>
