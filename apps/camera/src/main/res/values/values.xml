<?xml version="1.0" encoding="utf-8"?>
<resources>
  <string name="app_name">Camera</string>
  <string name="shutter">Shutter</string>
  <string name="done">Done</string>
  <string name="retake">Retake</string>
  <string name="cancel">Cancel</string>
  <string name="saved">Saved in DCIM/Camera</string>
  <string name="failed">Cannot take the picture: %s</string>

  <style name="Control">
    <item name="android:layout_width">72dp</item>
    <item name="android:layout_height">72dp</item>
    <item name="android:layout_margin">16dp</item>
    <item name="android:background">@drawable/round</item>
    <item name="android:scaleType">center</item>
  </style>
</resources>
