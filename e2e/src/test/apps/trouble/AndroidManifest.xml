<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.trouble">
  <application android:label="Trouble &lt;img src=x&gt;" android:theme="@android:style/Theme.Material.NoActionBar">
    <activity android:name=".Main" android:exported="true" android:launchMode="singleTask">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
      <intent-filter>
        <action android:name="android.intent.action.VIEW" />
        <category android:name="android.intent.category.DEFAULT" />
        <category android:name="android.intent.category.BROWSABLE" />
        <data android:scheme="trouble" />
      </intent-filter>
    </activity>
    <activity android:name=".Plain" android:exported="true" android:taskAffinity=".light" />
    <activity android:name=".Plain$Dark" android:exported="true" android:taskAffinity=".dark" />
  </application>
</manifest>
