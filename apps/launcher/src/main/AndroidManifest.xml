<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="dev.morula.launcher"
    android:versionCode="1"
    android:versionName="1">

  <uses-permission android:name="android.permission.ACCESS_SHORTCUTS" />
  <uses-permission android:name="android.permission.QUERY_ALL_PACKAGES" />

  <application
      android:label="@string/app_name"
      android:supportsRtl="true"
      android:theme="@style/Launcher">
    <activity
        android:name=".Launcher"
        android:clearTaskOnLaunch="true"
        android:exported="true"
        android:launchMode="singleTask"
        android:stateNotNeeded="true"
        android:windowSoftInputMode="stateAlwaysHidden|adjustResize">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.HOME" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <activity
        android:name=".Launcher$Secondary"
        android:exported="true"
        android:launchMode="singleTop"
        android:stateNotNeeded="true"
        android:theme="@style/Launcher.Secondary">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.SECONDARY_HOME" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
  </application>
</manifest>
