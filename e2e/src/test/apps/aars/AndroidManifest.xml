<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.aars">
  <uses-permission android:name="android.permission.INTERNET" />
  <application>
    <provider android:name=".Uses" android:authorities="test.aars" android:exported="true" />
    <provider android:name=".Uses$Second" android:authorities="test.aars.second" android:exported="true" android:process=":second" />
  </application>
</manifest>
