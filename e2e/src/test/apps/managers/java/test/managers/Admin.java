package test.managers;

import android.app.admin.DeviceAdminReceiver;

/** A device admin with no behaviour. */
public final class Admin extends DeviceAdminReceiver {}
