<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.android.providers.calendar"
    android:versionCode="1"
    android:versionName="1">

  <uses-permission android:name="android.permission.GET_ACCOUNTS_PRIVILEGED" />
  <uses-permission android:name="android.permission.RECEIVE_BOOT_COMPLETED" />
  <uses-permission android:name="android.permission.USE_EXACT_ALARM" />

  <application android:forceQueryable="true" android:label="Calendar Storage">
    <provider
        android:name="dev.morula.calendar.CalendarProvider"
        android:authorities="com.android.calendar"
        android:exported="true"
        android:grantUriPermissions="true"
        android:readPermission="android.permission.READ_CALENDAR"
        android:writePermission="android.permission.WRITE_CALENDAR" />

    <activity android:name="dev.morula.calendar.AgendaActivity" android:exported="true" android:label="@string/calendar" android:theme="@android:style/Theme.DeviceDefault.DayNight">
      <intent-filter>
        <action android:name="android.intent.action.VIEW" />
        <category android:name="android.intent.category.DEFAULT" />
        <data android:mimeType="time/epoch" />
      </intent-filter>
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.DEFAULT" />
        <category android:name="android.intent.category.APP_CALENDAR" />
      </intent-filter>
    </activity>
    <activity android:name="dev.morula.calendar.EventActivity" android:exported="true" android:label="@string/calendar" android:theme="@android:style/Theme.DeviceDefault.DayNight">
      <intent-filter>
        <action android:name="android.intent.action.EDIT" />
        <action android:name="android.intent.action.INSERT" />
        <action android:name="android.intent.action.VIEW" />
        <category android:name="android.intent.category.DEFAULT" />
        <data android:mimeType="vnd.android.cursor.item/event" />
      </intent-filter>
      <intent-filter>
        <action android:name="android.intent.action.EDIT" />
        <action android:name="android.intent.action.INSERT" />
        <category android:name="android.intent.category.DEFAULT" />
        <data android:mimeType="vnd.android.cursor.dir/event" />
      </intent-filter>
    </activity>

    <!-- Enabled only while there are reminders, so that a boot does not start this app for nothing. -->
    <receiver android:name="dev.morula.calendar.ReminderAlarm" android:enabled="false" android:exported="false">
      <intent-filter>
        <action android:name="android.intent.action.BOOT_COMPLETED" />
        <action android:name="android.intent.action.TIMEZONE_CHANGED" />
      </intent-filter>
    </receiver>
  </application>
</manifest>
