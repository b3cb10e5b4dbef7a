<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.platform">
  <uses-permission android:name="android.permission.ACCESS_NETWORK_STATE" />
  <uses-permission android:name="android.permission.INTERNET" />
  <uses-permission android:name="android.permission.RECEIVE_BOOT_COMPLETED" />

  <application android:label="Platform" android:networkSecurityConfig="@xml/network">
    <receiver android:name=".Questions" android:exported="true" />
    <service android:name=".Chores" android:permission="android.permission.BIND_JOB_SERVICE" />
  </application>
</manifest>
