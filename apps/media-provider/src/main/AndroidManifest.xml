<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.android.providers.media.module"
    android:versionCode="1"
    android:versionName="1">

  <uses-permission android:name="android.permission.MANAGE_DOCUMENTS" />
  <uses-permission android:name="android.permission.QUERY_ALL_PACKAGES" />
  <uses-permission android:name="android.permission.WRITE_SETTINGS" />

  <application
      android:forceQueryable="true"
      android:icon="@drawable/photo"
      android:label="@string/app_name"
      android:supportsRtl="true"
      android:theme="@style/Screen">
    <provider
        android:name="dev.morula.media.store.MediaProvider"
        android:authorities="media"
        android:exported="true"
        android:forceUriPermissions="true"
        android:grantUriPermissions="true" />
    <provider
        android:name="dev.morula.media.documents.ExternalStorageProvider"
        android:authorities="com.android.externalstorage.documents"
        android:exported="true"
        android:grantUriPermissions="true"
        android:permission="android.permission.MANAGE_DOCUMENTS">
      <intent-filter>
        <action android:name="android.content.action.DOCUMENTS_PROVIDER" />
      </intent-filter>
    </provider>
    <provider
        android:name="dev.morula.media.documents.DownloadsDocumentsProvider"
        android:authorities="com.android.providers.downloads.documents"
        android:exported="true"
        android:grantUriPermissions="true"
        android:permission="android.permission.MANAGE_DOCUMENTS">
      <intent-filter>
        <action android:name="android.content.action.DOCUMENTS_PROVIDER" />
      </intent-filter>
    </provider>
    <provider
        android:name="dev.morula.media.documents.MediaDocumentsProvider"
        android:authorities="com.android.providers.media.documents"
        android:exported="true"
        android:grantUriPermissions="true"
        android:permission="android.permission.MANAGE_DOCUMENTS">
      <intent-filter>
        <action android:name="android.content.action.DOCUMENTS_PROVIDER" />
      </intent-filter>
    </provider>

    <receiver android:name="dev.morula.media.store.ScanReceiver" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.MEDIA_SCANNER_SCAN_FILE" />
        <data android:scheme="file" />
      </intent-filter>
    </receiver>
    <receiver
        android:name="dev.morula.media.store.ErasedAppReceiver"
        android:enabled="false"
        android:exported="false">
      <intent-filter>
        <action android:name="android.intent.action.PACKAGE_DATA_CLEARED" />
        <action android:name="android.intent.action.PACKAGE_FULLY_REMOVED" />
        <data android:scheme="package" />
      </intent-filter>
    </receiver>

    <activity
        android:name="dev.morula.media.store.RequestActivity"
        android:excludeFromRecents="true"
        android:exported="false"
        android:theme="@style/Invisible" />

    <activity
        android:name="dev.morula.media.picker.PhotoPickerActivity"
        android:excludeFromRecents="true"
        android:exported="true"
        android:label="@string/photos">
      <intent-filter>
        <action android:name="android.provider.action.PICK_IMAGES" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
      <!-- Above the documents UI, to which it passes what is not only pictures and videos. -->
      <intent-filter android:priority="105">
        <action android:name="android.provider.action.PICK_IMAGES" />
        <action android:name="android.intent.action.GET_CONTENT" />
        <action android:name="android.intent.action.PICK" />
        <category android:name="android.intent.category.DEFAULT" />
        <category android:name="android.intent.category.OPENABLE" />
        <data android:mimeType="image/*" />
        <data android:mimeType="video/*" />
        <data android:mimeType="vnd.android.cursor.dir/image" />
        <data android:mimeType="vnd.android.cursor.dir/video" />
      </intent-filter>
    </activity>
    <activity-alias
        android:name="dev.morula.media.picker.UserSelectActivity"
        android:exported="true"
        android:permission="android.permission.GRANT_RUNTIME_PERMISSIONS"
        android:targetActivity="dev.morula.media.picker.PhotoPickerActivity">
      <intent-filter>
        <action android:name="android.provider.action.USER_SELECT_IMAGES_FOR_APP" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
      <intent-filter>
        <action android:name="android.provider.action.USER_SELECT_IMAGES_FOR_APP" />
        <category android:name="android.intent.category.DEFAULT" />
        <data android:mimeType="image/*" />
        <data android:mimeType="video/*" />
      </intent-filter>
    </activity-alias>

    <activity
        android:name="dev.morula.media.picker.ViewerActivity"
        android:exported="true"
        android:label="@string/gallery">
      <intent-filter>
        <action android:name="android.intent.action.VIEW" />
        <action android:name="android.provider.action.REVIEW" />
        <action android:name="com.android.camera.action.REVIEW" />
        <category android:name="android.intent.category.DEFAULT" />
        <data android:mimeType="image/*" />
        <data android:mimeType="vnd.android.cursor.dir/image" />
      </intent-filter>
    </activity>

    <activity
        android:name="dev.morula.media.picker.SoundPickerActivity"
        android:excludeFromRecents="true"
        android:exported="true"
        android:label="@string/sounds"
        android:theme="@style/Invisible">
      <intent-filter>
        <action android:name="android.intent.action.RINGTONE_PICKER" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
      <intent-filter>
        <action android:name="android.intent.action.PICK" />
        <category android:name="android.intent.category.DEFAULT" />
        <data android:mimeType="audio/*" />
        <data android:mimeType="vnd.android.cursor.dir/audio" />
      </intent-filter>
    </activity>
  </application>
</manifest>
