<?xml version="1.0" encoding="utf-8"?>
<resources>
  <string name="app_name">Settings</string>
  <string name="up">Navigate up</string>
  <string name="network">Network &amp; internet</string>
  <string name="network_summary">Wi-Fi, airplane mode</string>
  <string name="airplane">Airplane mode</string>
  <string name="location">Location</string>
  <string name="apps">Apps</string>
  <string name="apps_summary">Permissions, force stop, storage</string>
  <string name="display">Display</string>
  <string name="display_summary">Dark theme, font size</string>
  <string name="dark_theme">Dark theme</string>
  <string name="auto_rotate">Auto-rotate screen</string>
  <string name="font_size">Font size</string>
  <string name="language">Language</string>
  <string name="default_home">Default home app</string>
  <string name="about">About device</string>
  <string name="model">Model</string>
  <string name="android_version">Android version</string>
  <string name="build">Build number</string>
  <string name="app_info">App info</string>
  <string name="version">Version %1$s</string>
  <string name="open">Open</string>
  <string name="force_stop">Force stop</string>
  <string name="force_stop_question">If you force stop an app, it may misbehave.</string>
  <string name="clear_storage">Clear storage</string>
  <string name="clear_storage_question">All this app\'s data will be deleted.</string>
  <string name="uninstall">Uninstall</string>
  <string name="permissions">Permissions</string>
  <string name="accessibility">Accessibility</string>
  <string name="no_services">No accessibility service is installed</string>
  <string name="alarms">Alarms &amp; reminders</string>
  <string name="overlay">Display over other apps</string>
  <string name="starting">Android is starting…</string>
  <string name="no_home">No home app is installed</string>

  <string name="wifi">Wi-Fi</string>
  <string name="no_access_point">No access point is in reach</string>
  <string name="done">Done</string>
  <string name="use_location">Use location</string>
  <string name="notifications">Notifications</string>
  <string name="advanced">Advanced</string>
  <string name="allowed">Allowed</string>
  <string name="not_allowed">Not allowed</string>
  <string name="nothing">Nothing</string>
  <string name="none">None</string>
  <string name="allow">Allow</string>
  <string name="deny">Deny</string>
  <string name="absent">Not available on this device</string>
  <string name="special_access">Special app access</string>
  <string name="no_app_asks">No app has asked for this</string>
  <string name="not_requested">This app has not asked for this in its manifest</string>
  <string name="allow_overlay">Allow display over other apps</string>
  <string name="write_settings">Modify system settings</string>
  <string name="allow_write_settings">Allow modifying system settings</string>
  <string name="usage">Usage access</string>
  <string name="allow_usage">Permit usage access</string>
  <string name="all_files">All files access</string>
  <string name="allow_all_files">Allow access to manage all files</string>
  <string name="manage_media">Media management apps</string>
  <string name="allow_manage_media">Allow app to manage media</string>
  <string name="installs">Install unknown apps</string>
  <string name="allow_installs">Allow from this source</string>
  <string name="allow_alarms">Allow setting alarms and reminders</string>
  <string name="full_screen">Full screen notifications</string>
  <string name="allow_full_screen">Allow full screen notifications from this app</string>
  <string name="pip">Picture-in-picture</string>
  <string name="allow_pip">Allow picture-in-picture</string>
  <string name="battery_use">App battery usage</string>
  <string name="unrestricted">Unrestricted</string>
  <string name="dnd_access">Do Not Disturb access</string>
  <string name="allow_dnd">Allow Do Not Disturb</string>
  <string name="listeners">Notification read, reply &amp; control</string>
  <string name="allow_listener">Allow notification access</string>
  <string name="listener_question">Allow notification access for %1$s?</string>
  <string name="listener_warning">The app will be able to read and dismiss all notifications.</string>
  <string name="dnd_question">Allow access to Do Not Disturb for %1$s?</string>
  <string name="dnd_warning">The app will be able to turn Do Not Disturb on and off.</string>
  <string name="exemption_question">Let app always run in background?</string>
  <string name="exemption_warning">Allowing %1$s to always run in the background may reduce battery life.</string>
  <string name="all_notifications">All %1$s notifications</string>
  <string name="categories">Notification categories</string>
  <string name="show_notifications">Show notifications</string>
  <string name="no_channels">This app has not posted any notifications</string>
  <string name="app_language">App Language</string>
  <string name="system_default">System default</string>
  <string name="regional">Regional preferences</string>
  <string name="temperature">Temperature</string>
  <string name="measurement">Measurement system</string>
  <string name="first_day">First day of week</string>
  <string name="default_apps">Default apps</string>
  <string name="assistant_app">Digital assistant app</string>
  <string name="browser_app">Browser app</string>
  <string name="home_app">Home app</string>
  <string name="phone_app">Phone app</string>
  <string name="sms_app">SMS app</string>
  <string name="screening_app">Caller ID &amp; spam app</string>
  <string name="redirection_app">Call redirecting app</string>
  <string name="sound">Sound &amp; vibration</string>
  <string name="dnd">Do Not Disturb</string>
  <string name="media_volume">Media volume</string>
  <string name="call_volume">Call volume</string>
  <string name="ring_volume">Ring volume</string>
  <string name="notification_volume">Notification volume</string>
  <string name="alarm_volume">Alarm volume</string>
  <string name="date_time">Date &amp; time</string>
  <string name="date">Date</string>
  <string name="time_zone">Time zone</string>
  <string name="use_24_hours">Use 24-hour format</string>
  <string name="storage">Storage</string>
  <string name="free">Free</string>
  <string name="total">Total</string>
  <string name="battery">Battery</string>
  <string name="battery_level">Battery level</string>
  <string name="battery_saver">Use Battery Saver</string>
  <string name="security">Security &amp; privacy</string>
  <string name="screen_lock">Screen lock</string>
  <string name="pin">PIN</string>
  <string name="no_pin">No PIN. The shell sets one: locksettings set-pin</string>
  <string name="biometrics">Fingerprint and face unlock</string>
  <string name="developer">Developer options</string>
  <string name="finish_activities">Don’t keep activities</string>
  <string name="animations">Animations</string>
  <string name="mock_location">Select mock location app</string>
  <string name="keyboards">On-screen keyboard</string>
  <string name="no_keyboards">No keyboard app is installed</string>
  <string name="accounts">Passwords &amp; accounts</string>
  <string name="no_accounts">No accounts</string>
  <string name="add_account">Add an account</string>
  <string name="no_authenticators">No installed app has accounts</string>
  <string name="speech">Text-to-speech output</string>
  <string name="preferred_engine">Preferred engine</string>
  <string name="choose_widget">Choose widget</string>
  <string name="widget_question">Create widget and allow access?</string>
  <string name="create">Create</string>
  <string name="enter_pin">Enter your device PIN</string>
  <string name="wrong_pin">Wrong PIN</string>
  <string name="too_many_attempts">Too many attempts. Try again later.</string>
  <item name="lockPassword" type="id" />

  <string name="absent_wallpaper">Wallpaper</string>
  <string name="absent_bluetooth">Bluetooth</string>
  <string name="absent_nfc">NFC</string>
  <string name="absent_mobile_network">Mobile network</string>
  <string name="absent_data_usage">Data usage</string>
  <string name="absent_tether">Hotspot &amp; tethering</string>
  <string name="absent_saved_networks">Saved networks</string>
  <string name="absent_vpn">VPN</string>
  <string name="absent_cast">Cast</string>
  <string name="absent_print">Printing</string>
  <string name="absent_dream">Screen saver</string>
  <string name="absent_night_light">Night Light</string>
  <string name="absent_captions">Caption preferences</string>
  <string name="absent_dictionary">Personal dictionary</string>
  <string name="absent_autofill">Autofill and passkeys</string>
  <string name="absent_bubbles">Bubbles and live updates</string>
  <string name="absent_assistant">Enhanced notifications</string>
  <string name="absent_links">Open by default</string>
  <string name="absent_admins">Device admin apps</string>
  <string name="absent_vr">VR helper services</string>
  <string name="absent_web_view">WebView implementation</string>
  <string name="absent_search">Search</string>
  <string name="absent_update">System update</string>
  <string name="absent_users">Multiple users</string>
  <string-array name="temperatures">
    <item>Use default</item>
    <item>Celsius (°C)</item>
    <item>Fahrenheit (°F)</item>
  </string-array>
  <string-array name="measurements">
    <item>Use default</item>
    <item>Metric</item>
    <item>Imperial (US)</item>
    <item>Imperial (UK)</item>
  </string-array>
  <string-array name="first_days">
    <item>Use default</item>
    <item>Saturday</item>
    <item>Sunday</item>
    <item>Monday</item>
  </string-array>

  <style name="Alert" parent="android:Theme.DeviceDefault.Light.Dialog.Alert" />
  <style name="Settings" parent="android:Theme.DeviceDefault.DayNight">
    <item name="android:windowActionBar">false</item>
    <item name="android:windowNoTitle">true</item>
    <item name="android:windowBackground">@color/surface_container</item>
    <item name="android:windowLightStatusBar">@bool/light</item>
    <item name="android:windowLightNavigationBar">@bool/light</item>
    <item name="android:enforceNavigationBarContrast">false</item>
    <item name="android:navigationBarColor">@android:color/transparent</item>
    <item name="android:colorAccent">@color/primary</item>
  </style>
</resources>
