<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.faults">
  <uses-permission android:name="android.permission.ACCESS_FINE_LOCATION" />
  <uses-permission android:name="android.permission.ACCESS_COARSE_LOCATION" />

  <application android:label="Faults" android:theme="@android:style/Theme.DeviceDefault.DayNight">
    <activity android:name=".Menu" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>
    <activity android:name=".Pairs$Counter" />
    <activity android:name=".Pairs$CounterTwin" />
    <activity android:name=".Pairs$Note" />
    <activity android:name=".Pairs$NoteTwin" />
    <activity android:name=".Pairs$Consent" />
    <activity android:name=".Pairs$ConsentTwin" />
    <activity android:name=".Pairs$Question" />
    <activity android:name=".Pairs$QuestionTwin" />
    <activity android:name=".Pairs$Greeting" />
    <activity android:name=".Pairs$GreetingTwin" />
    <activity android:name=".Pairs$Landscape" />
    <activity android:name=".Pairs$LandscapeTwin" />
    <activity android:name=".Pairs$Night" />
    <activity android:name=".Pairs$NightTwin" />
    <activity android:name=".Pairs$Header" />
    <activity android:name=".Pairs$HeaderTwin" />
    <activity android:name=".Pairs$Place" />
    <activity android:name=".Pairs$PlaceTwin" />
    <activity android:name=".Pairs$Cart" />
    <activity android:name=".Pairs$CartTwin" />
    <activity android:name=".Restless" />
    <activity android:name=".Echo" />
    <activity android:name=".Focus" />
  </application>
</manifest>
