<?xml version="1.0" encoding="utf-8"?>
<resources>
  <string name="app_name">Clock</string>
  <string name="alarm">Alarm</string>
  <string name="timer">Timer</string>
  <string name="no_alarms">No alarms or timers</string>
  <string name="add_alarm">Add alarm</string>
  <string name="delete">Delete</string>
  <string name="dismiss">Dismiss</string>
  <string name="snooze">Snooze</string>
  <string name="ringing">Ringing</string>
  <string name="time_is_up">Time’s up</string>
  <string name="alarm_set">Alarm set for %1$s</string>
  <string name="invalid">Invalid time</string>

  <style name="App" parent="android:Theme.DeviceDefault.DayNight">
    <item name="android:windowActionBar">false</item>
    <item name="android:windowNoTitle">true</item>
    <item name="android:windowLightStatusBar">?android:attr/isLightTheme</item>
    <item name="android:windowLightNavigationBar">?android:attr/isLightTheme</item>
  </style>
</resources>
