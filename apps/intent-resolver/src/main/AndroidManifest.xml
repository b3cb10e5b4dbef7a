<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="dev.morula.resolver"
    android:versionCode="1"
    android:versionName="1">

  <uses-permission android:name="android.permission.QUERY_ALL_PACKAGES" />
  <uses-permission android:name="android.permission.SET_PREFERRED_APPLICATIONS" />
  <uses-permission android:name="android.permission.START_ACTIVITY_AS_CALLER" />

  <application
      android:label="@string/app_name"
      android:supportsRtl="true"
      android:theme="@style/Dialog">
    <activity
        android:name=".ChooserActivity"
        android:documentLaunchMode="never"
        android:excludeFromRecents="true"
        android:exported="true"
        android:noHistory="true"
        android:relinquishTaskIdentity="true">
      <intent-filter android:priority="100">
        <action android:name="android.intent.action.CHOOSER" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <activity
        android:name=".ResolverActivity"
        android:documentLaunchMode="never"
        android:excludeFromRecents="true"
        android:exported="true"
        android:noHistory="true"
        android:relinquishTaskIdentity="true" />
  </application>
</manifest>
