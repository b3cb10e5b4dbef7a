<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.android.deskclock"
    android:versionCode="1"
    android:versionName="1">

  <uses-permission android:name="android.permission.POST_NOTIFICATIONS" />
  <uses-permission android:name="android.permission.RECEIVE_BOOT_COMPLETED" />
  <uses-permission android:name="android.permission.USE_EXACT_ALARM" />

  <application android:icon="@drawable/icon" android:label="@string/app_name" android:supportsRtl="true" android:theme="@style/App">
    <activity android:name="dev.morula.clock.ClockActivity" android:launchMode="singleTask" />
    <activity-alias android:name=".DeskClock" android:exported="true" android:targetActivity="dev.morula.clock.ClockActivity">
      <intent-filter>
        <action android:name="android.intent.action.SHOW_ALARMS" />
        <action android:name="android.intent.action.SHOW_TIMERS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity-alias>
    <activity
        android:name="dev.morula.clock.RequestActivity"
        android:excludeFromRecents="true"
        android:exported="true"
        android:permission="com.android.alarm.permission.SET_ALARM"
        android:theme="@android:style/Theme.NoDisplay">
      <intent-filter>
        <action android:name="android.intent.action.DISMISS_ALARM" />
        <action android:name="android.intent.action.DISMISS_TIMER" />
        <action android:name="android.intent.action.SET_ALARM" />
        <action android:name="android.intent.action.SET_TIMER" />
        <action android:name="android.intent.action.SNOOZE_ALARM" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <receiver android:name="dev.morula.clock.Ringer" android:exported="false" />

    <!-- Enabled only while there are alarms, so that a boot does not start this app for nothing. -->
    <receiver android:name="dev.morula.clock.Rescheduler" android:enabled="false" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.BOOT_COMPLETED" />
        <action android:name="android.intent.action.TIMEZONE_CHANGED" />
      </intent-filter>
    </receiver>
  </application>
</manifest>
