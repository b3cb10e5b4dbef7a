<?xml version="1.0" encoding="utf-8"?>
<TextView xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="wrap_content"
    android:layout_height="wrap_content"
    android:layout_marginBottom="-6dp"
    android:layout_marginStart="8dp"
    android:layout_marginTop="24dp"
    android:accessibilityHeading="true"
    android:fontFamily="sans-serif-medium"
    android:textColor="@color/primary"
    android:textSize="14sp" />
