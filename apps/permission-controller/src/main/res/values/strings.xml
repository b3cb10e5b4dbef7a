<?xml version="1.0" encoding="utf-8"?>
<resources>
  <string name="app_name">Permission controller</string>
  <string name="question">Allow %1$s to %2$s?</string>
  <string name="install_question">Allow %1$s to install an app?</string>
  <string name="uninstall_question">Allow %1$s to be uninstalled?</string>
  <string name="allow">Allow</string>
  <string name="deny">Don’t allow</string>
</resources>
