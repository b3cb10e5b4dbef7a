<?xml version="1.0" encoding="utf-8"?>
<!-- The ids are those of Android's own dialog, by which UI tests find it. -->
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="wrap_content"
    android:orientation="vertical"
    android:padding="24dp">

  <TextView
      android:id="@+id/permission_message"
      android:layout_width="match_parent"
      android:layout_height="wrap_content"
      android:layout_marginBottom="24dp"
      android:gravity="center"
      android:textColor="?android:attr/textColorPrimary"
      android:textSize="20sp" />

  <Button
      android:id="@+id/permission_allow_button"
      android:layout_width="match_parent"
      android:layout_height="56dp"
      android:text="@string/allow"
      android:textAllCaps="false" />

  <Button
      android:id="@+id/permission_deny_button"
      android:layout_width="match_parent"
      android:layout_height="56dp"
      android:text="@string/deny"
      android:textAllCaps="false" />
</LinearLayout>
