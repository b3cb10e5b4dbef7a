<?xml version="1.0" encoding="utf-8"?>
<TextView xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@android:id/text1"
    android:layout_width="match_parent"
    android:layout_height="wrap_content"
    android:background="?android:attr/selectableItemBackground"
    android:drawablePadding="16dp"
    android:gravity="center_vertical"
    android:minHeight="56dp"
    android:paddingHorizontal="24dp"
    android:textAppearance="?android:attr/textAppearanceListItem" />
