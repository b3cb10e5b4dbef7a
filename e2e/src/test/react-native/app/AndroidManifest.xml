<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.react">
  <uses-permission android:name="android.permission.INTERNET" />
  <application android:name=".App" android:label="React" android:extractNativeLibs="false"
      android:theme="@style/Theme.AppCompat.Light.NoActionBar" android:usesCleartextTraffic="true">
    <activity android:name=".App$Main" android:exported="true" android:launchMode="singleTask"
        android:windowSoftInputMode="adjustResize">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>
  </application>
</manifest>
