<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.android.dialer"
    android:versionCode="1"
    android:versionName="1">

  <application android:icon="@drawable/icon" android:label="@string/app_name" android:supportsRtl="true" android:theme="@style/App">
    <activity android:name="dev.morula.dialer.DialActivity" android:exported="true" android:launchMode="singleTask">
      <intent-filter>
        <action android:name="android.intent.action.CALL_BUTTON" />
        <action android:name="android.intent.action.DIAL" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
      <intent-filter>
        <action android:name="android.intent.action.DIAL" />
        <action android:name="android.intent.action.VIEW" />
        <category android:name="android.intent.category.DEFAULT" />
        <category android:name="android.intent.category.BROWSABLE" />
        <data android:scheme="tel" />
        <data android:scheme="voicemail" />
      </intent-filter>
    </activity>
    <activity-alias
        android:name=".Call"
        android:exported="true"
        android:permission="android.permission.CALL_PHONE"
        android:targetActivity="dev.morula.dialer.DialActivity">
      <intent-filter>
        <action android:name="android.intent.action.CALL" />
        <category android:name="android.intent.category.DEFAULT" />
        <data android:scheme="sip" />
        <data android:scheme="tel" />
        <data android:scheme="voicemail" />
      </intent-filter>
    </activity-alias>
  </application>
</manifest>
