<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="dev.morula.speech"
    android:versionCode="1"
    android:versionName="1">

  <application android:label="Silent speech">
    <service android:name=".SilentEngine" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.TTS_SERVICE" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </service>
    <activity android:name=".CheckVoiceData" android:exported="true" android:theme="@android:style/Theme.NoDisplay">
      <intent-filter>
        <action android:name="android.speech.tts.engine.CHECK_TTS_DATA" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
  </application>
</manifest>
