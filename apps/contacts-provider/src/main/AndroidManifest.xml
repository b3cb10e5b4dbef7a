<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.android.providers.contacts"
    android:versionCode="1"
    android:versionName="1">

  <application android:forceQueryable="true" android:label="Contacts Storage">
    <provider
        android:name="dev.morula.contacts.ContactsProvider"
        android:authorities="com.android.contacts"
        android:exported="true"
        android:grantUriPermissions="true"
        android:readPermission="android.permission.READ_CONTACTS"
        android:writePermission="android.permission.WRITE_CONTACTS" />
  </application>
</manifest>
