<?xml version="1.0" encoding="utf-8"?>
<resources>
  <style name="Launcher" parent="android:Theme.DeviceDefault.DayNight">
    <item name="android:windowActionBar">false</item>
    <item name="android:windowNoTitle">true</item>
    <item name="android:windowBackground">@android:color/transparent</item>
    <item name="android:windowShowWallpaper">true</item>
    <item name="android:windowLightStatusBar">@bool/light</item>
    <item name="android:windowLightNavigationBar">@bool/light</item>
    <item name="android:enforceNavigationBarContrast">false</item>
    <item name="android:navigationBarColor">@android:color/transparent</item>
    <item name="android:textColorPrimary">@color/on_surface</item>
    <item name="android:textColorSecondary">@color/on_surface_variant</item>
  </style>

  <!-- Only the built-in display has a wallpaper. -->
  <style name="Launcher.Secondary">
    <item name="android:windowBackground">@color/surface_container</item>
    <item name="android:windowShowWallpaper">false</item>
  </style>
</resources>
