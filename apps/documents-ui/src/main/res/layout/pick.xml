<?xml version="1.0" encoding="utf-8"?>
<FrameLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/drawer_layout"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:fitsSystemWindows="true">

  <LinearLayout
      android:id="@+id/coordinator_layout"
      android:layout_width="match_parent"
      android:layout_height="match_parent"
      android:orientation="vertical">

    <Toolbar android:id="@+id/toolbar"
        android:minHeight="64dp" android:layout_width="match_parent" android:layout_height="64dp" />

    <HorizontalScrollView
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:paddingHorizontal="8dp"
        android:scrollbars="none">
      <LinearLayout android:id="@+id/horizontal_breadcrumb" android:layout_width="wrap_content" android:layout_height="wrap_content" />
    </HorizontalScrollView>

    <LinearLayout
        android:id="@+id/message_container"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:layout_margin="16dp"
        android:background="?android:attr/colorBackgroundFloating"
        android:orientation="vertical"
        android:padding="12dp"
        android:visibility="gone">
      <TextView
          android:id="@+id/message_textview"
          android:layout_width="match_parent"
          android:layout_height="wrap_content"
          android:text="@string/blocked_folder" />
      <Button
          android:id="@+id/action_button"
          style="@android:style/Widget.DeviceDefault.Button.Borderless.Colored"
          android:layout_width="wrap_content"
          android:layout_height="wrap_content"
          android:layout_gravity="end"
          android:text="@string/create_new_folder" />
    </LinearLayout>

    <FrameLayout android:id="@+id/container_directory" android:layout_width="match_parent" android:layout_height="0dp" android:layout_weight="1">
      <ListView android:id="@+id/dir_list" android:layout_width="match_parent" android:layout_height="match_parent" android:divider="@null" />
      <TextView
          android:id="@+id/message"
          android:layout_width="wrap_content"
          android:layout_height="wrap_content"
          android:layout_gravity="center"
          android:padding="24dp"
          android:textSize="16sp" />
    </FrameLayout>

    <LinearLayout
        android:id="@+id/container_save"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:gravity="center"
        android:padding="12dp">
      <EditText
          android:id="@android:id/title"
          android:layout_width="0dp"
          android:layout_height="wrap_content"
          android:layout_marginEnd="12dp"
          android:layout_weight="1"
          android:inputType="text"
          android:selectAllOnFocus="true" />
      <Button
          android:id="@android:id/button1"
          style="@android:style/Widget.DeviceDefault.Button.Colored"
          android:layout_width="wrap_content"
          android:layout_height="wrap_content"
          android:textAllCaps="true" />
    </LinearLayout>
  </LinearLayout>

  <FrameLayout
      android:id="@+id/scrim"
      android:layout_width="match_parent"
      android:layout_height="match_parent"
      android:background="#66000000"
      android:visibility="gone">
    <LinearLayout
        android:id="@+id/drawer_roots"
        android:layout_width="300dp"
        android:layout_height="match_parent"
        android:background="?android:attr/colorBackground"
        android:clickable="true"
        android:orientation="vertical">
      <Toolbar android:id="@+id/roots_toolbar" android:layout_width="match_parent" android:layout_height="64dp" />
      <ListView android:id="@+id/roots_list" android:layout_width="match_parent" android:layout_height="match_parent" android:divider="@null" />
    </LinearLayout>
  </FrameLayout>
</FrameLayout>
