<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.android.camera2"
    android:versionCode="1"
    android:versionName="1">

  <application
      android:forceQueryable="true"
      android:icon="@drawable/camera"
      android:label="@string/app_name"
      android:theme="@android:style/Theme.DeviceDefault.NoActionBar">
    <activity android:name="dev.morula.camera.CaptureActivity" android:exported="true">
      <intent-filter>
        <action android:name="android.media.action.IMAGE_CAPTURE" />
        <action android:name="android.media.action.IMAGE_CAPTURE_SECURE" />
        <action android:name="android.media.action.STILL_IMAGE_CAMERA" />
        <action android:name="android.media.action.STILL_IMAGE_CAMERA_SECURE" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
  </application>
</manifest>
