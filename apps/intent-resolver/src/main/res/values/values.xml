<?xml version="1.0" encoding="utf-8"?>
<resources>
  <string name="app_name">Intent Resolver</string>
  <string name="open_with">Open with</string>
  <string name="share">Share</string>
  <string name="no_apps">No apps can perform this action.</string>

  <string name="select_home">Select a Home app</string>
  <string name="just_once">Just once</string>
  <string name="always">Always</string>

  <style name="Dialog" parent="android:Theme.DeviceDefault.Light.Dialog.NoActionBar.MinWidth" />

  <style name="Choice.Button" parent="android:Widget.DeviceDefault.Button.Borderless.Colored">
    <item name="android:layout_width">wrap_content</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:enabled">false</item>
    <item name="android:textAllCaps">false</item>
  </style>
</resources>
