package test.cordova;

import android.os.Bundle;
import org.apache.cordova.CordovaActivity;

public class Main extends CordovaActivity {
  @Override
  public void onCreate(Bundle saved) {
    super.onCreate(saved);
    loadUrl(launchUrl);
  }
}
