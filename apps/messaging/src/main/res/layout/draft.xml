<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="match_parent" android:fitsSystemWindows="true">
  <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical" android:padding="24dp">
    <TextView android:id="@+id/heading" android:layout_width="match_parent" android:layout_height="72dp" android:textColor="?android:attr/textColorPrimary" android:textSize="34sp" />
    <EditText android:id="@+id/to" android:layout_width="match_parent" android:layout_height="56dp" android:hint="@string/to" android:inputType="text" />
    <EditText android:id="@+id/cc" android:layout_width="match_parent" android:layout_height="56dp" android:hint="@string/cc" android:inputType="text" android:visibility="gone" />
    <EditText android:id="@+id/bcc" android:layout_width="match_parent" android:layout_height="56dp" android:hint="@string/bcc" android:inputType="text" android:visibility="gone" />
    <EditText android:id="@+id/subject" android:layout_width="match_parent" android:layout_height="56dp" android:hint="@string/subject" android:inputType="text" android:visibility="gone" />
    <EditText android:id="@+id/body" android:layout_width="match_parent" android:layout_height="wrap_content" android:hint="@string/message" android:inputType="textMultiLine" android:maxLines="10" android:minHeight="56dp" />
    <TextView android:id="@+id/attachments" android:layout_width="match_parent" android:layout_height="wrap_content" android:paddingVertical="12dp" />
    <Button android:id="@+id/send" style="@android:style/Widget.DeviceDefault.Button.Colored" android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_gravity="end" android:text="@string/send" />
    <TextView android:id="@+id/status" android:layout_width="match_parent" android:layout_height="wrap_content" android:paddingTop="12dp" android:textColor="?android:attr/colorError" android:textSize="16sp" />
  </LinearLayout>
</ScrollView>
