<?xml version="1.0" encoding="utf-8"?>
<resources>
  <color name="board">@android:color/system_surface_container_light</color>
  <color name="key">@android:color/system_surface_container_lowest_light</color>
  <color name="function_key">@android:color/system_secondary_container_light</color>
  <color name="pressed_key">@android:color/system_outline_variant_light</color>
  <color name="action_key">@android:color/system_primary_light</color>
  <color name="on_key">@android:color/system_on_surface_light</color>
  <color name="on_action_key">@android:color/system_on_primary_light</color>
  <bool name="light">true</bool>
</resources>
