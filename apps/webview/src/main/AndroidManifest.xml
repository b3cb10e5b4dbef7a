<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.android.webview"
    android:versionCode="1"
    android:versionName="1">

  <!-- It has no resources, since they would join each app's own. -->
  <application android:forceQueryable="true" android:label="Android System WebView">
    <meta-data android:name="com.android.webview.WebViewLibrary" android:value="libwebviewchromium.so" />
  </application>
</manifest>
