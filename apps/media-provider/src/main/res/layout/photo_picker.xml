<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/bottom_sheet"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:fitsSystemWindows="true"
    android:orientation="vertical">

  <TextView
      android:id="@+id/privacy_text"
      android:layout_width="match_parent"
      android:layout_height="wrap_content"
      android:gravity="center"
      android:paddingTop="12dp"
      android:text="@string/privacy"
      android:textColor="?android:attr/textColorSecondary" />

  <Toolbar
      android:id="@+id/toolbar"
      android:layout_width="match_parent"
      android:layout_height="56dp"
      android:navigationContentDescription="@string/cancel"
      android:navigationIcon="@drawable/close">

    <LinearLayout
        android:id="@+id/tab_layout"
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:layout_gravity="center">
      <Button android:id="@+id/photos" style="@style/TextButton" android:text="@string/photos" android:textColor="@color/tab" />
      <Button android:id="@+id/albums" style="@style/TextButton" android:text="@string/albums" android:textColor="@color/tab" />
    </LinearLayout>
  </Toolbar>

  <FrameLayout android:layout_width="match_parent" android:layout_height="0dp" android:layout_weight="1">
    <GridView
        android:id="@+id/picker_tab_recyclerview"
        android:layout_width="match_parent"
        android:layout_height="match_parent"
        android:columnWidth="120dp"
        android:horizontalSpacing="3dp"
        android:numColumns="auto_fit"
        android:verticalSpacing="3dp" />
    <TextView
        android:id="@+id/empty_text_view"
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:layout_gravity="center"
        android:text="@string/no_photos"
        android:textSize="18sp" />
  </FrameLayout>

  <Button
      android:id="@+id/button_add"
      style="@android:style/Widget.DeviceDefault.Button.Colored"
      android:layout_width="wrap_content"
      android:layout_height="wrap_content"
      android:layout_gravity="end"
      android:layout_margin="12dp"
      android:textAllCaps="false" />
</LinearLayout>
