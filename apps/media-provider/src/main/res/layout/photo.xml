<?xml version="1.0" encoding="utf-8"?>
<FrameLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="132dp"
    android:background="#33808080">

  <ImageView
      android:id="@+id/icon_thumbnail"
      android:layout_width="match_parent"
      android:layout_height="match_parent"
      android:scaleType="centerCrop" />

  <ImageView
      android:id="@+id/icon_check"
      android:layout_width="28dp"
      android:layout_height="28dp"
      android:layout_margin="6dp"
      android:background="@drawable/dot"
      android:padding="4dp"
      android:src="@drawable/check"
      android:tint="?android:attr/colorBackground" />

  <TextView
      android:id="@+id/album_name"
      android:layout_width="match_parent"
      android:layout_height="wrap_content"
      android:layout_gravity="bottom"
      android:background="#99000000"
      android:padding="6dp"
      android:singleLine="true"
      android:textColor="#FFF" />
</FrameLayout>
