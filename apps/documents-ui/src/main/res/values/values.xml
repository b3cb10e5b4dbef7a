<?xml version="1.0" encoding="utf-8"?>
<resources>
  <string name="app_name">Files</string>
  <string name="show_roots">Show roots</string>
  <string name="open_from">Open from</string>
  <string name="save_to">Save to</string>
  <string name="recent">Recent</string>
  <string name="no_items">No items</string>
  <string name="loading">Loading…</string>
  <string name="cannot_load">Can’t load content at the moment: %s</string>
  <string name="search">Search</string>
  <string name="new_folder">New folder</string>
  <string name="folder_name">Folder name</string>
  <string name="cannot_create_folder">Failed to create folder</string>
  <string name="cannot_save">Failed to save document</string>
  <string name="cannot_open">Can’t open file</string>
  <string name="save">Save</string>
  <string name="select">Select</string>
  <string name="selected">%d selected</string>
  <string name="cancel">Cancel</string>
  <string name="overwrite">Overwrite %s?</string>
  <string name="use_folder">Use this folder</string>
  <string name="blocked_folder">Can’t use this folder\nTo protect your privacy, choose another folder</string>
  <string name="create_new_folder">Create new folder</string>
  <string name="tree_title">Allow %1$s to access files in %2$s?</string>
  <string name="tree_message">This will let %1$s access current and future content stored in %2$s.</string>
  <string name="allow">Allow</string>

  <item name="option_menu_search" type="id" />
  <item name="option_menu_create_dir" type="id" />
  <item name="action_menu_select" type="id" />

  <bool name="light">true</bool>

  <style name="Screen" parent="android:Theme.DeviceDefault.DayNight">
    <item name="android:windowActionBar">false</item>
    <item name="android:windowNoTitle">true</item>
    <item name="android:windowLightStatusBar">@bool/light</item>
    <item name="android:windowLightNavigationBar">@bool/light</item>
  </style>
</resources>
