<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/scroller"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:defaultFocusHighlightEnabled="false"
    android:fitsSystemWindows="true">

  <LinearLayout
      android:id="@+id/column"
      android:layout_width="match_parent"
      android:layout_height="wrap_content"
      android:layout_gravity="center_horizontal"
      android:orientation="vertical"
      android:padding="16dp">

    <ImageButton
        android:id="@+id/up"
        android:layout_width="44dp"
        android:layout_height="44dp"
        android:background="@drawable/group"
        android:contentDescription="@string/up"
        android:src="@drawable/up"
        android:tint="@color/on_surface" />

    <TextView
        android:id="@+id/heading"
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:accessibilityHeading="true"
        android:paddingBottom="8dp"
        android:paddingHorizontal="8dp"
        android:paddingTop="28dp"
        android:textColor="@color/on_surface"
        android:textSize="34sp" />

    <LinearLayout
        android:id="@+id/groups"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:orientation="vertical" />
  </LinearLayout>
</ScrollView>
