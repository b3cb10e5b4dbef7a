<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:defaultFocusHighlightEnabled="false"
    android:fitsSystemWindows="true"
    android:focusableInTouchMode="true"
    android:orientation="vertical">

  <LinearLayout
      android:id="@+id/glance"
      android:layout_width="wrap_content"
      android:layout_height="wrap_content"
      android:orientation="vertical"
      android:paddingBottom="28dp"
      android:paddingStart="28dp"
      android:paddingTop="44dp">

    <TextClock
        android:id="@+id/date"
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:textColor="@color/on_surface"
        android:textSize="26sp" />

    <TextView
        android:id="@+id/subtitle"
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:layout_marginTop="2dp"
        android:textColor="@color/on_surface_variant"
        android:textSize="15sp" />
  </LinearLayout>

  <FrameLayout
      android:layout_width="match_parent"
      android:layout_height="0dp"
      android:layout_weight="1">

    <dev.morula.launcher.Workspace
        android:id="@+id/workspace"
        android:layout_width="match_parent"
        android:layout_height="match_parent" />

    <TextView
        android:id="@+id/empty"
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:layout_gravity="center"
        android:text="@string/no_match"
        android:textColor="@color/on_surface_variant"
        android:textSize="16sp"
        android:visibility="gone" />
  </FrameLayout>

  <EditText
      android:id="@+id/search"
      android:layout_width="match_parent"
      android:layout_height="52dp"
      android:layout_gravity="center_horizontal"
      android:layout_marginBottom="12dp"
      android:layout_marginHorizontal="24dp"
      android:background="@drawable/card"
      android:drawablePadding="12dp"
      android:drawableStart="@drawable/search"
      android:drawableTint="@color/on_surface_variant"
      android:hint="@string/search"
      android:imeOptions="actionGo"
      android:inputType="textNoSuggestions"
      android:paddingHorizontal="18dp"
      android:textColor="@color/on_surface"
      android:textColorHint="@color/on_surface_variant"
      android:textSize="16sp" />
</LinearLayout>
