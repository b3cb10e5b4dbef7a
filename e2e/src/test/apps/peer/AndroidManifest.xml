<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="test.peer">

  <permission android:name="test.peer.SIGNED" android:protectionLevel="signature" />

  <uses-permission android:name="android.permission.FOREGROUND_SERVICE" />
  <uses-permission android:name="android.permission.FOREGROUND_SERVICE_DATA_SYNC" />
  <uses-permission android:name="android.permission.RECEIVE_BOOT_COMPLETED" />

  <application android:name=".Notes$App" android:label="Peer">
    <activity android:name=".Viewer" android:exported="true">
      <intent-filter>
        <action android:name="test.OPEN" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <activity android:name=".Viewer$Private" />
    <service android:name=".Echoes" android:exported="true" />
    <provider
        android:name=".Notes"
        android:authorities="test.peer.notes"
        android:exported="true" />
  <provider
        android:name=".Vault"
        android:authorities="test.peer.vault"
        android:grantUriPermissions="true" />
    <provider
        android:name=".Vault$Guarded"
        android:authorities="test.peer.guarded"
        android:exported="true"
        android:permission="test.peer.SIGNED" />
    <service
        android:name=".Chores"
        android:exported="true"
        android:foregroundServiceType="dataSync|location" />
    <receiver android:name=".Relay" android:exported="true">
      <intent-filter>
        <action android:name="test.RELAY" />
        <action android:name="android.intent.action.LOCKED_BOOT_COMPLETED" />
        <action android:name="android.intent.action.BOOT_COMPLETED" />
      </intent-filter>
    </receiver>
    <receiver android:name=".Relay$Early" android:directBootAware="true" android:exported="true">
      <intent-filter android:priority="1">
        <action android:name="test.RELAY" />
        <action android:name="android.intent.action.LOCKED_BOOT_COMPLETED" />
      </intent-filter>
    </receiver>
    <receiver android:name=".Relay$Private" />
  </application>
</manifest>
