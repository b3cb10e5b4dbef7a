<?xml version="1.0" encoding="utf-8"?>
<menu xmlns:android="http://schemas.android.com/apk/res/android">
  <item
      android:id="@id/option_menu_search"
      android:actionViewClass="android.widget.SearchView"
      android:icon="@drawable/search"
      android:showAsAction="always|collapseActionView"
      android:title="@string/search" />
  <item
      android:id="@id/option_menu_create_dir"
      android:icon="@drawable/new_folder"
      android:showAsAction="always"
      android:title="@string/new_folder" />
  <item android:id="@id/action_menu_select" android:showAsAction="always" android:title="@string/select" />
</menu>
