<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.android.browser"
    android:versionCode="1"
    android:versionName="1">

  <uses-permission android:name="android.permission.INTERNET" />
  <uses-permission android:name="android.permission.QUERY_ALL_PACKAGES" />

  <application android:usesCleartextTraffic="true" android:icon="@drawable/icon" android:label="@string/app_name" android:supportsRtl="true" android:theme="@style/App">
    <activity android:name="dev.morula.browser.AddressActivity" android:configChanges="orientation|screenLayout|screenSize|smallestScreenSize" android:windowSoftInputMode="adjustResize" />
    <service android:name="dev.morula.browser.CustomTabsService" android:exported="true">
      <intent-filter>
        <action android:name="android.support.customtabs.action.CustomTabsService" />
      </intent-filter>
    </service>
    <activity-alias android:name=".BrowserActivity" android:exported="true" android:targetActivity="dev.morula.browser.AddressActivity">
      <intent-filter>
        <action android:name="android.intent.action.VIEW" />
        <category android:name="android.intent.category.DEFAULT" />
        <category android:name="android.intent.category.BROWSABLE" />
        <data android:scheme="about" />
        <data android:scheme="http" />
        <data android:scheme="https" />
      </intent-filter>
      <intent-filter>
        <action android:name="android.intent.action.VIEW" />
        <category android:name="android.intent.category.DEFAULT" />
        <category android:name="android.intent.category.BROWSABLE" />
        <data android:scheme="http" />
        <data android:scheme="https" />
        <data android:mimeType="application/xhtml+xml" />
        <data android:mimeType="text/html" />
        <data android:mimeType="text/plain" />
      </intent-filter>
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.DEFAULT" />
        <category android:name="android.intent.category.APP_BROWSER" />
      </intent-filter>
      <intent-filter>
        <action android:name="android.intent.action.WEB_SEARCH" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity-alias>
    <activity-alias android:name=".Maps" android:exported="true" android:label="@string/maps" android:targetActivity="dev.morula.browser.AddressActivity">
      <intent-filter>
        <action android:name="android.intent.action.VIEW" />
        <category android:name="android.intent.category.DEFAULT" />
        <category android:name="android.intent.category.BROWSABLE" />
        <data android:scheme="geo" />
        <data android:scheme="google.navigation" />
      </intent-filter>
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.DEFAULT" />
        <category android:name="android.intent.category.APP_MAPS" />
      </intent-filter>
    </activity-alias>
  </application>
</manifest>
