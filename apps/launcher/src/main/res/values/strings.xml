<?xml version="1.0" encoding="utf-8"?>
<resources>
  <string name="app_name">Launcher</string>
  <string name="title">Morula</string>
  <string name="subtitle">Android %1$s</string>
  <string name="no_apps">No apps yet.\nAdd one with adb install.</string>
  <string name="not_installed">App isn\'t installed.</string>
</resources>
