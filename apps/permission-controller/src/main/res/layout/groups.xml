<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="match_parent" android:fitsSystemWindows="true">
  <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical" android:padding="24dp">
    <TextView style="@style/Line.Heading" android:text="@string/app_permissions" />
    <TextView android:id="@+id/app_name" style="@style/Line" />
    <LinearLayout android:id="@+id/allowed" android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical" android:visibility="gone">
      <TextView style="@style/Line.Category" android:text="@string/allowed" />
    </LinearLayout>
    <LinearLayout android:id="@+id/denied" android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical" android:visibility="gone">
      <TextView style="@style/Line.Category" android:text="@string/denied" />
    </LinearLayout>
  </LinearLayout>
</ScrollView>
