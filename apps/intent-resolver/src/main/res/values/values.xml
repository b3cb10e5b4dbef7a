<?xml version="1.0" encoding="utf-8"?>
<resources>
  <string name="app_name">Intent Resolver</string>
  <string name="open_with">Open with</string>
  <string name="share">Share</string>
  <string name="no_apps">No apps can perform this action.</string>

  <style name="Choice" parent="android:Theme.DeviceDefault.Light.Dialog.MinWidth" />
</resources>
