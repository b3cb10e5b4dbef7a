<?xml version="1.0" encoding="utf-8"?>
<resources>
  <color name="answer">@android:color/system_primary_container_dark</color>
  <color name="on_answer">@android:color/system_on_primary_container_dark</color>
  <style name="Dialog" parent="android:Theme.DeviceDefault.Dialog.NoActionBar.MinWidth" />
  <style name="Alert" parent="android:Theme.DeviceDefault.Dialog.Alert" />
</resources>
