<?xml version="1.0" encoding="utf-8"?>
<resources>
  <color name="board">@android:color/system_surface_container_dark</color>
  <color name="key">@android:color/system_surface_container_highest_dark</color>
  <color name="function_key">@android:color/system_secondary_container_dark</color>
  <color name="pressed_key">@android:color/system_outline_variant_dark</color>
  <color name="action_key">@android:color/system_primary_dark</color>
  <color name="on_key">@android:color/system_on_surface_dark</color>
  <color name="on_action_key">@android:color/system_on_primary_dark</color>
  <bool name="light">false</bool>
</resources>
