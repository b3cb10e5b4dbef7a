<?xml version="1.0" encoding="utf-8"?>
<TextView xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/breadcrumb_text"
    android:layout_width="wrap_content"
    android:layout_height="40dp"
    android:background="?android:attr/selectableItemBackground"
    android:gravity="center"
    android:paddingHorizontal="8dp"
    android:textColor="?android:attr/colorAccent" />
