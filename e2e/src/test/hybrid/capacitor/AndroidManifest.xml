<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" xmlns:tools="http://schemas.android.com/tools" package="com.getcapacitor.android" android:versionName="1.0">
  <uses-permission android:name="android.permission.INTERNET" />
  <application android:theme="@style/Theme.AppCompat.Light.NoActionBar">
    <activity android:name="com.getcapacitor.BridgeActivity" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>
  </application>
</manifest>
