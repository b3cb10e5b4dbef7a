<?xml version="1.0" encoding="utf-8"?>
<resources>
  <string name="app_name">Permission controller</string>
  <string name="ask_activity">Allow ^1 to access your physical activity?</string>
  <string name="ask_approximate">Allow ^1 to access this device’s approximate location?</string>
  <string name="ask_audio">Allow ^1 to access music and audio on this device?</string>
  <string name="ask_calendar">Allow ^1 to access your calendar?</string>
  <string name="ask_call_log">Allow ^1 to access your phone call logs?</string>
  <string name="ask_camera">Allow ^1 to take pictures and record video?</string>
  <string name="ask_contacts">Allow ^1 to access your contacts?</string>
  <string name="ask_location">Allow ^1 to access this device’s location?</string>
  <string name="ask_microphone">Allow ^1 to record audio?</string>
  <string name="ask_more_photos">Allow ^1 to access more photos and videos on this device?</string>
  <string name="ask_nearby">Allow ^1 to find, connect to, and determine the relative position of nearby devices?</string>
  <string name="ask_notifications">Allow ^1 to send you notifications?</string>
  <string name="ask_other">Allow ^1 to ^2?</string>
  <string name="ask_phone">Allow ^1 to make and manage phone calls?</string>
  <string name="ask_photos">Allow ^1 to access photos and videos on this device?</string>
  <string name="ask_precise">Change ^1’s location access from approximate to precise?</string>
  <string name="ask_sensors">Allow ^1 to access sensor data about your vital signs?</string>
  <string name="ask_sms">Allow ^1 to send and view SMS messages?</string>
  <string name="ask_storage">Allow ^1 to access photos, videos, music, and audio on this device?</string>
  <string name="allow">Allow</string>
  <string name="allow_all">Allow all</string>
  <string name="allow_limited">Allow limited access</string>
  <string name="while_in_use">While using the app</string>
  <string name="only_this_time">Only this time</string>
  <string name="deny">Don’t allow</string>
  <string name="no_more">Don’t select more</string>
  <string name="precise">Precise</string>
  <string name="approximate">Approximate</string>
  <string name="change_to_precise">Change to precise location</string>
  <string name="keep_approximate">Keep approximate location</string>

  <string name="app_permissions">App permissions</string>
  <string name="allowed">Allowed</string>
  <string name="denied">Not allowed</string>
  <string name="no_permissions">No permissions requested</string>
  <string name="permission_title">%1$s permission</string>
  <string name="allow_always">Allow all the time</string>
  <string name="allow_in_use">Allow only while using the app</string>
  <string name="always_allow_all">Always allow all</string>
  <string name="ask_every_time">Ask every time</string>
  <string name="use_precise">Use precise location</string>

  <string name="role_browser">Set %1$s as your default browser app?</string>
  <string name="role_dialer">Set %1$s as your default phone app?</string>
  <string name="role_home">Set %1$s as your default home app?</string>
  <string name="role_redirection">Set %1$s as your default call redirection app?</string>
  <string name="role_screening">Set %1$s as your default caller ID &amp; spam app?</string>
  <string name="role_sms">Set %1$s as your default SMS app?</string>
  <string name="none">None</string>
  <string name="set_default">Set as default</string>

  <string name="install_question">Do you want to let this app install another?</string>
  <string name="install_this_question">Do you want to install this app?</string>
  <string name="install">Install</string>
  <string name="installing">Installing…</string>
  <string name="installed">App installed.</string>
  <string name="not_installed">App not installed: %1$s</string>
  <string name="unknown_source">For your security, your phone currently isn’t allowed to install unknown apps from this source. You can change this in Settings.</string>
  <string name="settings">Settings</string>
  <string name="uninstall_question">Do you want to uninstall this app?</string>
  <string name="not_found">App not found</string>
</resources>
