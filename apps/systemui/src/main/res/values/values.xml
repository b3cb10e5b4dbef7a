<?xml version="1.0" encoding="utf-8"?>
<resources>
  <string name="app_name">System UI</string>
  <string name="back">Back</string>
  <string name="home">Home</string>
  <string name="recents">Overview</string>
  <string name="battery">Battery %1$d percent.</string>
  <string name="battery_low">Battery is low</string>
  <string name="battery_left">%1$d%% remaining</string>
  <string name="connected">Connected</string>
  <string name="airplane">Airplane mode</string>
  <string name="dark_theme">Dark theme</string>
  <string name="settings">Settings</string>
  <string name="power_menu">Power menu</string>
  <string name="power_off">Power off</string>
  <string name="restart">Restart</string>
  <string name="no_notifications">No notifications</string>
  <string name="clear_all">Clear all</string>
  <string name="send">Send</string>
  <string name="no_recents">No recent items</string>
  <string name="split">Split screen</string>
  <string name="split_second">Tap another app to use split screen</string>
  <string name="split_refused">App does not support split screen</string>
  <string name="app_gone">App is not available</string>
  <string name="volume">Media volume</string>
  <string name="swipe_to_open">Swipe up to open</string>
  <string name="enter_pin">Enter PIN</string>
  <string name="wrong_pin">Wrong PIN. Try again.</string>
  <string name="too_many_attempts">Too many attempts. Try again in %1$d seconds.</string>
  <string name="delete">Delete</string>
  <string name="enter">Enter</string>

  <item name="back" type="id" />
  <item name="home" type="id" />
  <item name="recent_apps" type="id" />
  <item name="clock" type="id" />
  <item name="dismiss_text" type="id" />
  <item name="expandableNotificationRow" type="id" />
  <item name="key_enter" type="id" />
  <item name="pinEntry" type="id" />
  <item name="remote_input_text" type="id" />
  <item name="snapshot" type="id" />
</resources>
