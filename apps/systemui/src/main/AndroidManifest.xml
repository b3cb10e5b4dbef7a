<?xml version="1.0" encoding="utf-8"?>
<!-- It has Android's package name, by which UI tests look for its views. -->
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.android.systemui"
    android:versionCode="1"
    android:versionName="1">

  <uses-permission android:name="android.permission.ACCESS_KEYGUARD_SECURE_STORAGE" />
  <uses-permission android:name="android.permission.ACCESS_NETWORK_STATE" />
  <uses-permission android:name="android.permission.CONTROL_KEYGUARD" />
  <uses-permission android:name="android.permission.DEVICE_POWER" />
  <uses-permission android:name="android.permission.INJECT_EVENTS" />
  <uses-permission android:name="android.permission.INTERACT_ACROSS_USERS_FULL" />
  <uses-permission android:name="android.permission.INTERNAL_SYSTEM_WINDOW" />
  <uses-permission android:name="android.permission.QUERY_ALL_PACKAGES" />
  <uses-permission android:name="android.permission.READ_FRAME_BUFFER" />
  <uses-permission android:name="android.permission.READ_MEDIA_AUDIO" />
  <uses-permission android:name="android.permission.REAL_GET_TASKS" />
  <uses-permission android:name="android.permission.REBOOT" />
  <uses-permission android:name="android.permission.REMOTE_AUDIO_PLAYBACK" />
  <uses-permission android:name="android.permission.REMOVE_TASKS" />
  <uses-permission android:name="android.permission.START_ACTIVITIES_FROM_BACKGROUND" />
  <uses-permission android:name="android.permission.START_TASKS_FROM_RECENTS" />
  <uses-permission android:name="android.permission.STATUS_BAR_SERVICE" />
  <uses-permission android:name="android.permission.SUBSCRIBE_TO_KEYGUARD_LOCKED_STATE" />
  <uses-permission android:name="android.permission.WRITE_SECURE_SETTINGS" />

  <application
      android:name="dev.morula.systemui.SystemUiApplication"
      android:defaultToDeviceProtectedStorage="true"
      android:directBootAware="true"
      android:enableOnBackInvokedCallback="false"
      android:label="@string/app_name"
      android:persistent="true"
      android:supportsRtl="true" />
</manifest>
