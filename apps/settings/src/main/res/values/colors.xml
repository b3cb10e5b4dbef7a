<?xml version="1.0" encoding="utf-8"?>
<resources>
  <color name="primary">@android:color/system_primary_light</color>
  <color name="surface_container">@android:color/system_surface_container_light</color>
  <color name="surface_bright">@android:color/system_surface_bright_light</color>
  <color name="on_surface">@android:color/system_on_surface_light</color>
  <color name="on_surface_variant">@android:color/system_on_surface_variant_light</color>
  <bool name="light">true</bool>
</resources>
