<?xml version="1.0" encoding="utf-8"?>
<resources>
  <string name="app_name">Browser</string>
  <string name="maps">Maps</string>
  <string name="address">Search or type web address</string>
  <string name="no_pages">This device has no WebView, so the page is not loaded.</string>
  <string name="no_search">This device has no search engine. Type an address.</string>
  <string name="no_maps">This device has no maps, so the place is not shown.</string>

  <style name="App" parent="android:Theme.DeviceDefault.DayNight">
    <item name="android:windowActionBar">false</item>
    <item name="android:windowNoTitle">true</item>
    <item name="android:windowLightStatusBar">?android:attr/isLightTheme</item>
    <item name="android:windowLightNavigationBar">?android:attr/isLightTheme</item>
  </style>
</resources>
