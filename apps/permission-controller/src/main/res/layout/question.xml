<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" android:id="@+id/grant_singleton" android:layout_width="match_parent" android:layout_height="wrap_content">
  <LinearLayout android:id="@+id/grant_dialog" android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical" android:padding="24dp">
    <ImageView android:id="@+id/permission_icon" android:layout_width="32dp" android:layout_height="32dp" android:layout_gravity="center" android:tint="?android:attr/colorAccent" />
    <TextView android:id="@+id/permission_message" style="@style/Line" android:layout_marginVertical="16dp" android:gravity="center" android:textSize="20sp" />

    <RadioGroup
        android:id="@+id/permission_location_accuracy_radio_group"
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:layout_gravity="center"
        android:layout_marginBottom="16dp"
        android:checkedButton="@id/permission_location_accuracy_radio_fine"
        android:orientation="horizontal"
        android:visibility="gone">
      <RadioButton android:id="@+id/permission_location_accuracy_radio_fine" android:layout_width="wrap_content" android:layout_height="48dp" android:layout_marginEnd="24dp" android:text="@string/precise" />
      <RadioButton android:id="@+id/permission_location_accuracy_radio_coarse" android:layout_width="wrap_content" android:layout_height="48dp" android:text="@string/approximate" />
    </RadioGroup>

    <Button android:id="@+id/permission_allow_button" style="@style/Line.Answer" android:text="@string/allow" />
    <Button android:id="@+id/permission_allow_foreground_only_button" style="@style/Line.Answer" android:text="@string/while_in_use" />
    <Button android:id="@+id/permission_allow_one_time_button" style="@style/Line.Answer" android:text="@string/only_this_time" />
    <Button android:id="@+id/permission_allow_selected_button" style="@style/Line.Answer" android:text="@string/allow_limited" />
    <Button android:id="@+id/permission_allow_all_button" style="@style/Line.Answer" android:text="@string/allow_all" />
    <Button android:id="@+id/permission_dont_allow_more_selected_button" style="@style/Line.Answer" android:text="@string/no_more" />
    <Button android:id="@+id/permission_deny_button" style="@style/Line.Answer" android:text="@string/deny" />
    <Button android:id="@+id/permission_deny_and_dont_ask_again_button" style="@style/Line.Answer" android:text="@string/deny" />
  </LinearLayout>
</ScrollView>
