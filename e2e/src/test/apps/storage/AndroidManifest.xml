<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.storage">
  <uses-permission android:name="android.permission.ACCESS_MEDIA_LOCATION" />
  <uses-permission android:name="android.permission.INTERNET" />
  <uses-permission android:name="android.permission.MANAGE_EXTERNAL_STORAGE" />
  <uses-permission android:name="android.permission.READ_CALENDAR" />
  <uses-permission android:name="android.permission.READ_SYNC_SETTINGS" />
  <uses-permission android:name="android.permission.READ_SYNC_STATS" />
  <uses-permission android:name="android.permission.WRITE_CALENDAR" />
  <uses-permission android:name="android.permission.WRITE_SYNC_SETTINGS" />
  <uses-permission android:name="android.permission.READ_MEDIA_IMAGES" />
  <uses-permission android:name="android.permission.READ_MEDIA_VISUAL_USER_SELECTED" />

  <application android:label="Storage" android:networkSecurityConfig="@xml/network">
    <receiver android:name=".Listener" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.DOWNLOAD_COMPLETE" />
      </intent-filter>
      <intent-filter>
        <action android:name="android.intent.action.EVENT_REMINDER" />
        <data android:scheme="content" />
      </intent-filter>
    </receiver>
    <service android:name=".CloudService" android:exported="true">
      <intent-filter>
        <action android:name="android.accounts.AccountAuthenticator" />
        <action android:name="android.content.SyncAdapter" />
      </intent-filter>
      <meta-data android:name="android.accounts.AccountAuthenticator" android:resource="@xml/authenticator" />
      <meta-data android:name="android.content.SyncAdapter" android:resource="@xml/sync" />
    </service>
    <activity android:name=".Asker" android:exported="true" />
    <provider android:name=".Checks" android:authorities="test.storage" android:exported="true" />
    <provider
        android:name=".Cloud"
        android:authorities="test.storage.cloud"
        android:exported="true"
        android:grantUriPermissions="true"
        android:permission="android.permission.MANAGE_DOCUMENTS">
      <intent-filter>
        <action android:name="android.content.action.DOCUMENTS_PROVIDER" />
      </intent-filter>
    </provider>
  </application>
</manifest>
