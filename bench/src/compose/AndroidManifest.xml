<?xml version="1.0" encoding="utf-8"?>
<!-- It tests itself, as a library's test APK does. -->
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="bench.compose">
  <instrumentation android:name="androidx.test.runner.AndroidJUnitRunner" android:targetPackage="bench.compose" />
  <application android:debuggable="true" android:theme="@android:style/Theme.Material.Light.NoActionBar">
    <activity android:name=".Form" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>
  </application>
</manifest>
