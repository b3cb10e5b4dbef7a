<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="test.intents">

  <application android:label="Intents">
    <receiver android:name=".Launches" android:exported="true" />
    <activity android:name=".Screen$Regular" android:exported="true" />
    <activity android:name=".Screen$SingleTop" android:exported="true"
        android:launchMode="singleTop" />
    <activity android:name=".Screen$SingleTask" android:exported="true"
        android:launchMode="singleTask" />
    <activity android:name=".Screen$SingleTask2" android:exported="true"
        android:launchMode="singleTask"
        android:taskAffinity=".t1" />
    <activity android:name=".Screen$SingleInstance" android:exported="true"
        android:launchMode="singleInstance" />
    <activity android:name=".Screen$PerTask" android:exported="true"
        android:launchMode="singleInstancePerTask" />
    <activity android:name=".Screen$PerTaskDocumentNever" android:exported="true"
        android:documentLaunchMode="never"
        android:launchMode="singleInstancePerTask" />
    <activity android:name=".Screen$TaskAffinity1" android:exported="true"
        android:allowTaskReparenting="true"
        android:taskAffinity=".t1" />
    <activity android:name=".Screen$TaskAffinity1b" android:exported="true"
        android:allowTaskReparenting="true"
        android:taskAffinity=".t1" />
    <activity android:name=".Screen$TaskAffinity1SingleTop" android:exported="true"
        android:allowTaskReparenting="true"
        android:launchMode="singleTop"
        android:taskAffinity=".t1" />
    <activity android:name=".Screen$TaskAffinity1Relinquish" android:exported="true"
        android:relinquishTaskIdentity="true"
        android:taskAffinity=".t1" />
    <activity android:name=".Screen$TaskAffinity2" android:exported="true"
        android:allowTaskReparenting="true"
        android:taskAffinity=".t2" />
    <activity android:name=".Screen$Relinquish" android:exported="true"
        android:relinquishTaskIdentity="true" />
    <activity android:name=".Screen$DocumentLaunchInto" android:exported="true"
        android:documentLaunchMode="intoExisting" />
    <activity android:name=".Screen$DocumentLaunchAlways" android:exported="true"
        android:documentLaunchMode="always" />
    <activity android:name=".Screen$DocumentLaunchNever" android:exported="true"
        android:documentLaunchMode="never" />
    <activity android:name=".Screen$NoHistory" android:exported="true"
        android:noHistory="true" />
  </application>
</manifest>
