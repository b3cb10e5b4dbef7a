<?xml version="1.0" encoding="utf-8"?>
<resources>
  <string name="app_name">Phone</string>
  <string name="number">Phone number</string>
  <string name="call">Call</string>
  <string name="no_network">Mobile network not available</string>

  <style name="App" parent="android:Theme.DeviceDefault.DayNight">
    <item name="android:windowActionBar">false</item>
    <item name="android:windowNoTitle">true</item>
    <item name="android:windowLightStatusBar">?android:attr/isLightTheme</item>
    <item name="android:windowLightNavigationBar">?android:attr/isLightTheme</item>
  </style>
</resources>
