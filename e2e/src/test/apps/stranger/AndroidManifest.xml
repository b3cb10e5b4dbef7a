<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.stranger">
  <uses-permission android:name="android.permission.INTERNET" />

  <application android:label="Stranger">
    <receiver android:name=".Attempts" android:exported="true" />
  </application>
</manifest>
