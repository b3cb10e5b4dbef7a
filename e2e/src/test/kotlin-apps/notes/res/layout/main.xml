<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:layout_width="match_parent" android:layout_height="match_parent"
    android:fitsSystemWindows="true" android:orientation="vertical">
  <com.google.android.material.appbar.MaterialToolbar android:id="@+id/toolbar"
      android:layout_width="match_parent" android:layout_height="?attr/actionBarSize" />
  <androidx.fragment.app.FragmentContainerView android:id="@+id/page"
      android:name="test.notes.ListPage"
      android:layout_width="match_parent" android:layout_height="match_parent" />
</LinearLayout>
