<?xml version="1.0" encoding="utf-8"?>
<resources>
  <string name="app_name">Media Storage</string>
  <string name="allow">Allow</string>
  <string name="deny">Deny</string>
  <string name="ask_write">Allow %1$s to modify %2$s?</string>
  <string name="ask_delete">Allow %1$s to delete %2$s?</string>
  <string name="ask_trash">Allow %1$s to move %2$s to trash?</string>
  <string name="ask_untrash">Allow %1$s to move %2$s out of trash?</string>
  <string name="permission_required">Permission required to modify or delete this item.</string>
  <string name="permission_required_action">Continue</string>
  <plurals name="photos">
    <item quantity="one">this photo</item>
    <item quantity="other">%d photos</item>
  </plurals>
  <plurals name="videos">
    <item quantity="one">this video</item>
    <item quantity="other">%d videos</item>
  </plurals>
  <plurals name="audio_files">
    <item quantity="one">this audio file</item>
    <item quantity="other">%d audio files</item>
  </plurals>
  <plurals name="items">
    <item quantity="one">this item</item>
    <item quantity="other">%d items</item>
  </plurals>

  <string name="root_downloads">Downloads</string>
  <string name="root_images">Images</string>
  <string name="root_videos">Videos</string>
  <string name="root_audio">Audio</string>
  <string name="root_documents">Documents</string>

  <string name="photos">Photos</string>
  <string name="albums">Albums</string>
  <string name="gallery">Gallery</string>
  <string name="cancel">Cancel</string>
  <string name="browse">Browse…</string>
  <string name="privacy">This app can only access the photos you select</string>
  <string name="no_photos">No photos or videos</string>
  <string name="add">Add (%d)</string>
  <string name="allow_some">Allow (%d)</string>
  <string name="allow_none">Allow none</string>
  <string name="limit">Select up to %d items</string>
  <string name="photo_taken">Photo taken on %s</string>
  <string name="video_taken">Video taken on %s</string>
  <string name="cannot_show">Cannot show this picture: %s</string>

  <string name="sounds">Sounds</string>
  <string name="no_sounds">No audio files</string>
  <string name="none">None</string>
  <string name="ringtones">Ringtones</string>
  <string name="alarm_sounds">Alarm sounds</string>
  <string name="notification_sounds">Notification sounds</string>
  <string name="default_ringtone">Default ringtone</string>
  <string name="default_alarm">Default alarm sound</string>
  <string name="default_notification">Default notification sound</string>

  <bool name="light">true</bool>

  <style name="Screen" parent="android:Theme.DeviceDefault.DayNight">
    <item name="android:windowActionBar">false</item>
    <item name="android:windowNoTitle">true</item>
    <item name="android:windowLightStatusBar">@bool/light</item>
    <item name="android:windowLightNavigationBar">@bool/light</item>
  </style>

  <style name="Invisible" parent="Screen">
    <item name="android:windowIsTranslucent">true</item>
    <item name="android:windowBackground">@android:color/transparent</item>
  </style>

  <style name="TextButton" parent="android:Widget.DeviceDefault.Button.Borderless.Colored">
    <item name="android:layout_width">wrap_content</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:textAllCaps">false</item>
  </style>
</resources>
