<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="wrap_content"
    android:orientation="vertical">

  <TextView
      android:id="@android:id/title"
      android:layout_width="match_parent"
      android:layout_height="wrap_content"
      android:paddingHorizontal="24dp"
      android:paddingTop="24dp"
      android:textColor="?android:attr/textColorPrimary"
      android:textSize="22sp" />

  <ScrollView
      android:layout_width="match_parent"
      android:layout_height="wrap_content"
      android:layout_weight="1"
      android:defaultFocusHighlightEnabled="false">

    <LinearLayout
        android:id="@+id/choices"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:orientation="vertical"
        android:paddingVertical="12dp" />
  </ScrollView>

  <LinearLayout
      android:id="@+id/buttons"
      android:layout_width="match_parent"
      android:layout_height="wrap_content"
      android:gravity="end"
      android:paddingBottom="12dp"
      android:paddingHorizontal="16dp"
      android:visibility="gone">

    <Button android:id="@+id/button_once" style="@style/Choice.Button" android:text="@string/just_once" />

    <Button android:id="@+id/button_always" style="@style/Choice.Button" android:text="@string/always" />
  </LinearLayout>
</LinearLayout>
