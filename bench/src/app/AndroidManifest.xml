<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="bench.ping">
  <application>
    <activity android:name=".Ping" android:exported="true" />
    <activity android:name=".Storm" android:exported="true" />
    <activity android:name=".Idle" android:exported="true" />
    <activity android:name=".Hot" android:exported="true" />
    <service android:name=".Pong" android:process=":pong" />
  </application>
</manifest>
