<?xml version="1.0" encoding="utf-8"?>
<resources>
  <string name="app_name">Launcher</string>
  <string name="subtitle">Morula · Android %1$s</string>
  <string name="search">Search apps</string>
  <string name="no_match">No apps found</string>
  <string name="app_info">App info</string>
  <string name="uninstall">Uninstall</string>
  <string name="not_installed">App isn\'t installed.</string>
</resources>
