<?xml version="1.0" encoding="utf-8"?>
<resources>
  <style name="Launcher" parent="android:Theme.Material.NoActionBar">
    <item name="android:windowBackground">@drawable/background</item>
    <item name="android:textColorPrimary">#FFFFFFFF</item>
    <item name="android:textColorSecondary">#C7FFFFFF</item>
  </style>
</resources>
