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
    <activity
        android:name="dev.morula.contacts.PickActivity"
        android:exported="true"
        android:label="@string/choose"
        android:theme="@android:style/Theme.DeviceDefault.DayNight">
      <intent-filter>
        <action android:name="android.intent.action.PICK" />
        <category android:name="android.intent.category.DEFAULT" />
        <data android:mimeType="vnd.android.cursor.dir/contact" />
        <data android:mimeType="vnd.android.cursor.dir/email_v2" />
        <data android:mimeType="vnd.android.cursor.dir/person" />
        <data android:mimeType="vnd.android.cursor.dir/phone_v2" />
        <data android:mimeType="vnd.android.cursor.dir/postal-address_v2" />
      </intent-filter>
      <intent-filter>
        <action android:name="android.intent.action.VIEW" />
        <category android:name="android.intent.category.DEFAULT" />
        <data android:mimeType="vnd.android.cursor.dir/contact" />
      </intent-filter>
      <intent-filter>
        <action android:name="android.intent.action.GET_CONTENT" />
        <category android:name="android.intent.category.DEFAULT" />
        <data android:mimeType="vnd.android.cursor.item/contact" />
        <data android:mimeType="vnd.android.cursor.item/email_v2" />
        <data android:mimeType="vnd.android.cursor.item/person" />
        <data android:mimeType="vnd.android.cursor.item/phone_v2" />
        <data android:mimeType="vnd.android.cursor.item/postal-address_v2" />
      </intent-filter>
    </activity>
    <activity
        android:name="dev.morula.contacts.ContactActivity"
        android:exported="true"
        android:label="@string/contact"
        android:theme="@android:style/Theme.DeviceDefault.DayNight">
      <intent-filter>
        <action android:name="android.intent.action.INSERT" />
        <category android:name="android.intent.category.DEFAULT" />
        <data android:mimeType="vnd.android.cursor.dir/contact" />
        <data android:mimeType="vnd.android.cursor.dir/person" />
        <data android:mimeType="vnd.android.cursor.dir/raw_contact" />
      </intent-filter>
      <intent-filter>
        <action android:name="android.intent.action.EDIT" />
        <action android:name="android.intent.action.INSERT_OR_EDIT" />
        <action android:name="android.intent.action.VIEW" />
        <category android:name="android.intent.category.DEFAULT" />
        <data android:mimeType="vnd.android.cursor.item/contact" />
        <data android:mimeType="vnd.android.cursor.item/person" />
        <data android:mimeType="vnd.android.cursor.item/raw_contact" />
      </intent-filter>
    </activity>
  </application>
</manifest>
