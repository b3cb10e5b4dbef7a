<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.android.permissioncontroller"
    android:versionCode="1"
    android:versionName="1">

  <uses-permission android:name="android.permission.DELETE_PACKAGES" />
  <uses-permission android:name="android.permission.GRANT_RUNTIME_PERMISSIONS" />
  <uses-permission android:name="android.permission.INSTALL_PACKAGES" />
  <uses-permission android:name="android.permission.MANAGE_ONE_TIME_PERMISSION_SESSIONS" />
  <uses-permission android:name="android.permission.MANAGE_ROLE_HOLDERS" />
  <uses-permission android:name="android.permission.QUERY_ALL_PACKAGES" />
  <uses-permission android:name="android.permission.REVOKE_RUNTIME_PERMISSIONS" />

  <application
      android:label="@string/app_name"
      android:supportsRtl="true"
      android:theme="@android:style/Theme.Translucent.NoTitleBar">

    <activity
        android:name="dev.morula.permissions.GrantPermissionsActivity"
        android:excludeFromRecents="true"
        android:exported="true"
        android:theme="@style/Question">
      <intent-filter>
        <action android:name="android.content.pm.action.REQUEST_PERMISSIONS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>

    <activity
        android:name="dev.morula.permissions.AppPermissionsActivity"
        android:exported="true"
        android:permission="android.permission.GRANT_RUNTIME_PERMISSIONS"
        android:theme="@style/Page">
      <intent-filter>
        <action android:name="android.intent.action.MANAGE_APP_PERMISSIONS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <activity android:name="dev.morula.permissions.AppPermissionActivity" android:theme="@style/Page" />

    <activity android:name="dev.morula.permissions.RequestRoleActivity" android:excludeFromRecents="true" android:exported="true">
      <intent-filter>
        <action android:name="android.app.role.action.REQUEST_ROLE" />
        <action android:name="android.provider.Telephony.ACTION_CHANGE_DEFAULT" />
        <action android:name="android.telecom.action.CHANGE_DEFAULT_DIALER" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>

    <activity android:name="dev.morula.permissions.ConfirmPackageActivity" android:excludeFromRecents="true" android:exported="true">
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

    <activity android:name="dev.morula.permissions.InstallActivity" android:excludeFromRecents="true" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.INSTALL_PACKAGE" />
        <action android:name="android.intent.action.VIEW" />
        <category android:name="android.intent.category.DEFAULT" />
        <data android:scheme="content" />
        <data android:mimeType="application/vnd.android.package-archive" />
      </intent-filter>
    </activity>

    <service android:name="dev.morula.permissions.ControllerService" android:exported="true">
      <intent-filter>
        <action android:name="android.permission.PermissionControllerService" />
      </intent-filter>
    </service>
  </application>
</manifest>
