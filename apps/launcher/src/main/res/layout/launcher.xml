<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:fitsSystemWindows="true"
    android:orientation="vertical">

  <TextView
      android:layout_width="wrap_content"
      android:layout_height="wrap_content"
      android:layout_marginStart="28dp"
      android:layout_marginTop="48dp"
      android:accessibilityHeading="true"
      android:text="@string/title"
      android:textColor="?android:attr/textColorPrimary"
      android:textSize="36sp" />

  <TextView
      android:id="@+id/subtitle"
      android:layout_width="wrap_content"
      android:layout_height="wrap_content"
      android:layout_marginBottom="32dp"
      android:layout_marginStart="28dp"
      android:textColor="?android:attr/textColorSecondary"
      android:textSize="16sp" />

  <GridView
      android:id="@+id/apps"
      android:layout_width="match_parent"
      android:layout_height="match_parent"
      android:clipToPadding="false"
      android:columnWidth="84dp"
      android:listSelector="@android:color/transparent"
      android:numColumns="auto_fit"
      android:paddingHorizontal="12dp"
      android:scrollbars="none"
      android:verticalSpacing="8dp" />

  <TextView
      android:id="@+id/empty"
      android:layout_width="match_parent"
      android:layout_height="match_parent"
      android:gravity="center"
      android:lineSpacingExtra="6sp"
      android:paddingBottom="128dp"
      android:text="@string/no_apps"
      android:textColor="?android:attr/textColorSecondary"
      android:textSize="16sp"
      android:visibility="gone" />
</LinearLayout>
