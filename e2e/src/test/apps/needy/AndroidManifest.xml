<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.needy">
  <application>
    <activity android:name=".Screen" />
    <service android:name=".Gone" />
  </application>
</manifest>
