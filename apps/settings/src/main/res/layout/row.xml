<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="wrap_content"
    android:background="?android:attr/selectableItemBackground"
    android:gravity="center_vertical"
    android:minHeight="60dp"
    android:paddingHorizontal="20dp"
    android:paddingVertical="14dp">

  <ImageView
      android:id="@android:id/icon"
      android:layout_width="40dp"
      android:layout_height="40dp"
      android:layout_marginEnd="14dp"
      android:scaleType="centerInside"
      android:visibility="gone" />

  <LinearLayout
      android:layout_width="0dp"
      android:layout_height="wrap_content"
      android:layout_weight="1"
      android:orientation="vertical">

    <TextView
        android:id="@android:id/title"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:textAlignment="viewStart"
        android:textColor="@color/on_surface"
        android:textSize="17sp" />

    <TextView
        android:id="@android:id/summary"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:textAlignment="viewStart"
        android:textColor="@color/on_surface_variant"
        android:textSize="14sp"
        android:visibility="gone" />
  </LinearLayout>
</LinearLayout>
