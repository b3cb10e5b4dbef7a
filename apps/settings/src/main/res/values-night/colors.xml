<?xml version="1.0" encoding="utf-8"?>
<resources>
  <color name="primary">@android:color/system_primary_dark</color>
  <color name="surface_container">@android:color/system_surface_container_dark</color>
  <color name="surface_bright">@android:color/system_surface_bright_dark</color>
  <color name="on_surface">@android:color/system_on_surface_dark</color>
  <color name="on_surface_variant">@android:color/system_on_surface_variant_dark</color>
  <bool name="light">false</bool>
  <style name="Alert" parent="android:Theme.DeviceDefault.Dialog.Alert" />
</resources>
