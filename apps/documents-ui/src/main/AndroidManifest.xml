<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.android.documentsui"
    android:versionCode="1"
    android:versionName="1">

  <uses-permission android:name="android.permission.MANAGE_DOCUMENTS" />
  <uses-permission android:name="android.permission.QUERY_ALL_PACKAGES" />

  <application
      android:forceQueryable="true"
      android:icon="@drawable/folder"
      android:label="@string/app_name"
      android:supportsRtl="true"
      android:theme="@style/Screen">
    <activity
        android:name="dev.morula.documents.PickActivity"
        android:exported="true"
        android:windowSoftInputMode="stateHidden|adjustResize">
      <intent-filter android:priority="100">
        <action android:name="android.intent.action.OPEN_DOCUMENT" />
        <action android:name="android.intent.action.CREATE_DOCUMENT" />
        <action android:name="android.intent.action.GET_CONTENT" />
        <category android:name="android.intent.category.DEFAULT" />
        <category android:name="android.intent.category.OPENABLE" />
        <data android:mimeType="*/*" />
      </intent-filter>
      <intent-filter android:priority="100">
        <action android:name="android.intent.action.OPEN_DOCUMENT_TREE" />
        <action android:name="android.intent.action.VIEW_DOWNLOADS" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
      <intent-filter>
        <action android:name="android.intent.action.VIEW" />
        <category android:name="android.intent.category.DEFAULT" />
        <data android:mimeType="vnd.android.document/root" />
        <data android:mimeType="vnd.android.document/directory" />
      </intent-filter>
    </activity>
  </application>
</manifest>
