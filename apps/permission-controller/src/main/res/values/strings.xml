<?xml version="1.0" encoding="utf-8"?>
<resources>
  <string name="app_name">Permission controller</string>
  <string name="question">Allow %1$s to %2$s?</string>
  <string name="install_question">Do you want to let this app install another?</string>
  <string name="install">Install</string>
  <string name="uninstall_question">Do you want to uninstall this app?</string>
  <string name="allow">Allow</string>
  <string name="deny">Don’t allow</string>
</resources>
