<?xml version="1.0" encoding="utf-8"?>
<TextView xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="wrap_content"
    android:background="@drawable/app_highlight"
    android:drawablePadding="8dp"
    android:ellipsize="end"
    android:gravity="center_horizontal"
    android:maxLines="1"
    android:paddingHorizontal="4dp"
    android:paddingVertical="12dp"
    android:textColor="?android:attr/textColorPrimary"
    android:textSize="13sp" />
