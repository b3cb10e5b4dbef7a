<?xml version="1.0" encoding="utf-8"?>
<resources>
  <string name="app_name">Messaging</string>
  <string name="mail">Mail</string>
  <string name="to">To</string>
  <string name="cc">Cc</string>
  <string name="bcc">Bcc</string>
  <string name="subject">Subject</string>
  <string name="message">Message</string>
  <string name="send">Send</string>
  <string name="attachment">%1$s (%2$s)</string>
  <string name="unreadable">Cannot attach %1$s: %2$s</string>
  <string name="no_network">Not sent: this device has no mobile network</string>
  <string name="no_account">Not sent: this device has no mail account</string>

  <style name="App" parent="android:Theme.DeviceDefault.DayNight">
    <item name="android:windowActionBar">false</item>
    <item name="android:windowNoTitle">true</item>
    <item name="android:windowLightStatusBar">?android:attr/isLightTheme</item>
    <item name="android:windowLightNavigationBar">?android:attr/isLightTheme</item>
  </style>
</resources>
