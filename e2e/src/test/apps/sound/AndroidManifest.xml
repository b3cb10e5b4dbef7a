<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.sound">
  <uses-permission android:name="android.permission.INTERNET" />
  <uses-permission android:name="android.permission.MODIFY_AUDIO_SETTINGS" />
  <uses-permission android:name="android.permission.RECORD_AUDIO" />
  <instrumentation android:name="androidx.test.runner.AndroidJUnitRunner" android:targetPackage="test.sound" />
  <application android:usesCleartextTraffic="true">
    <service android:name=".Recogniser" android:exported="true">
      <intent-filter>
        <action android:name="android.speech.RecognitionService" />
      </intent-filter>
    </service>
  </application>
</manifest>
