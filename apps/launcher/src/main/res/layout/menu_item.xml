<?xml version="1.0" encoding="utf-8"?>
<TextView xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="216dp"
    android:layout_height="52dp"
    android:background="@drawable/app_highlight"
    android:drawablePadding="16dp"
    android:ellipsize="end"
    android:gravity="center_vertical"
    android:maxLines="1"
    android:paddingHorizontal="18dp"
    android:textColor="@color/on_surface"
    android:textSize="15sp" />
