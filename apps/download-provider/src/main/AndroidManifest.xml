<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.android.providers.downloads"
    android:versionCode="1"
    android:versionName="1">

  <permission android:name="android.permission.ACCESS_ALL_DOWNLOADS" android:protectionLevel="signature" />
  <permission android:name="android.permission.DOWNLOAD_WITHOUT_NOTIFICATION" android:protectionLevel="normal" />

  <uses-permission android:name="android.permission.ACCESS_ALL_DOWNLOADS" />
  <uses-permission android:name="android.permission.ACCESS_NETWORK_STATE" />
  <uses-permission android:name="android.permission.INTERNET" />
  <uses-permission android:name="android.permission.MANAGE_EXTERNAL_STORAGE" />
  <uses-permission android:name="android.permission.POST_NOTIFICATIONS" />
  <uses-permission android:name="android.permission.QUERY_ALL_PACKAGES" />
  <uses-permission android:name="android.permission.RECEIVE_BOOT_COMPLETED" />
  <uses-permission android:name="android.permission.WRITE_MEDIA_STORAGE" />

  <application android:forceQueryable="true" android:label="@string/app_name" android:usesCleartextTraffic="true">
    <provider
        android:name="dev.morula.downloads.DownloadProvider"
        android:authorities="downloads"
        android:exported="true"
        android:grantUriPermissions="true">
      <path-permission android:pathPrefix="/my_downloads" android:permission="android.permission.INTERNET" />
      <path-permission android:pathPrefix="/all_downloads" android:permission="android.permission.ACCESS_ALL_DOWNLOADS" />
    </provider>
    <service
        android:name="dev.morula.downloads.DownloadJob"
        android:exported="false"
        android:permission="android.permission.BIND_JOB_SERVICE" />

    <!-- Enabled by the first download, so that an uninstall starts no process before then. -->
    <receiver android:name="dev.morula.downloads.RemovedAppReceiver" android:enabled="false" android:exported="false">
      <intent-filter>
        <action android:name="android.intent.action.PACKAGE_FULLY_REMOVED" />
        <data android:scheme="package" />
      </intent-filter>
    </receiver>
  </application>
</manifest>
