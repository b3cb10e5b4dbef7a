<?xml version="1.0" encoding="utf-8"?>
<resources>
  <color name="answer">@android:color/system_primary_container_light</color>
  <color name="on_answer">@android:color/system_on_primary_container_light</color>
  <style name="Dialog" parent="android:Theme.DeviceDefault.Light.Dialog.NoActionBar.MinWidth" />
  <style name="Alert" parent="android:Theme.DeviceDefault.Light.Dialog.Alert" />
  <style name="Question" parent="Dialog" />

  <style name="Page" parent="android:Theme.DeviceDefault.DayNight">
    <item name="android:windowActionBar">false</item>
    <item name="android:windowNoTitle">true</item>
    <item name="android:windowLightStatusBar">?android:attr/isLightTheme</item>
    <item name="android:windowLightNavigationBar">?android:attr/isLightTheme</item>
  </style>

  <style name="Line">
    <item name="android:layout_width">match_parent</item>
    <item name="android:layout_height">wrap_content</item>
    <item name="android:gravity">center_vertical</item>
    <item name="android:minHeight">56dp</item>
    <item name="android:textColor">?android:attr/textColorPrimary</item>
    <item name="android:textSize">18sp</item>
  </style>
  <style name="Line.Heading">
    <item name="android:layout_marginTop">56dp</item>
    <item name="android:textSize">34sp</item>
  </style>
  <style name="Line.Category">
    <item name="android:textColor">?android:attr/colorAccent</item>
    <item name="android:textSize">14sp</item>
  </style>
  <style name="Line.Choice">
    <item name="android:paddingStart">12dp</item>
    <item name="android:saveEnabled">false</item>
    <item name="android:visibility">gone</item>
  </style>
  <style name="Line.Answer">
    <item name="android:layout_marginTop">4dp</item>
    <item name="android:background">@drawable/answer</item>
    <item name="android:gravity">center</item>
    <item name="android:stateListAnimator">@null</item>
    <item name="android:textAllCaps">false</item>
    <item name="android:textColor">@color/on_answer</item>
    <item name="android:textSize">14sp</item>
    <item name="android:visibility">gone</item>
  </style>
</resources>
