<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.typist">
  <instrumentation android:name="androidx.test.runner.AndroidJUnitRunner" android:targetPackage="test.typist" />
  <application android:theme="@android:style/Theme.DeviceDefault.DayNight">
    <activity android:name=".Form" android:exported="true" />
    <service android:name=".Shouter" android:exported="true" android:process=":keyboard"
        android:permission="android.permission.BIND_INPUT_METHOD">
      <intent-filter>
        <action android:name="android.view.InputMethod" />
      </intent-filter>
      <meta-data android:name="android.view.im" android:resource="@xml/method" />
    </service>
  </application>
</manifest>
