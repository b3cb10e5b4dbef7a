<?xml version="1.0" encoding="utf-8"?>
<resources>
  <style name="Dialog" parent="android:Theme.DeviceDefault.Dialog.NoActionBar.MinWidth" />
</resources>
