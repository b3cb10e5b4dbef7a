package test.video;

import android.app.Activity;

/** An empty screen, which a test fills. */
public class Stage extends Activity {}
