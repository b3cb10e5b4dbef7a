<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.android.permissioncontroller"
    android:versionCode="1"
    android:versionName="1">

  <uses-permission android:name="android.permission.GRANT_RUNTIME_PERMISSIONS" />
  <uses-permission android:name="android.permission.DELETE_PACKAGES" />
  <uses-permission android:name="android.permission.INSTALL_PACKAGES" />
  <uses-permission android:name="android.permission.QUERY_ALL_PACKAGES" />

  <application
      android:label="@string/app_name"
      android:supportsRtl="true">
    <activity
        android:name="dev.morula.permissions.GrantPermissionsActivity"
        android:excludeFromRecents="true"
        android:exported="true"
        android:theme="@android:style/Theme.DeviceDefault.Light.Dialog.NoActionBar.MinWidth">
      <intent-filter>
        <action android:name="android.content.pm.action.REQUEST_PERMISSIONS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <activity
        android:name="dev.morula.permissions.ConfirmPackageActivity"
        android:excludeFromRecents="true"
        android:exported="true"
        android:theme="@android:style/Theme.Translucent.NoTitleBar">
      <intent-filter>
        <action android:name="android.content.pm.action.CONFIRM_INSTALL" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
      <intent-filter>
        <action android:name="android.intent.action.DELETE" />
        <action android:name="android.intent.action.UNINSTALL_PACKAGE" />
        <category android:name="android.intent.category.DEFAULT" />
        <data android:scheme="package" />
      </intent-filter>
    </activity>
  </application>
</manifest>
