<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="test.peer">

  <application android:label="Peer">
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
  </application>
</manifest>
