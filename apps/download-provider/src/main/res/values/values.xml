<?xml version="1.0" encoding="utf-8"?>
<resources>
  <string name="app_name">Download Manager</string>
  <string name="channel">Downloads</string>
  <string name="complete">Download complete.</string>
  <string name="failed">Download unsuccessful.</string>
  <string name="untitled">&lt;Untitled&gt;</string>
</resources>
