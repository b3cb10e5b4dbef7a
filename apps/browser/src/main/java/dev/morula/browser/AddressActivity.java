package dev.morula.browser;

import static java.util.Objects.requireNonNull;

import android.app.Activity;
import android.app.SearchManager;
import android.content.Intent;
import android.os.Bundle;
import android.widget.TextView;
import com.android.browser.R;
import org.jspecify.annotations.Nullable;

/** Shows the address or the query of the last intent. */
public final class AddressActivity extends Activity {
  @Override
  protected void onCreate(@Nullable Bundle saved) {
    super.onCreate(saved);
    setContentView(R.layout.address);
    onNewIntent(getIntent());
  }

  @Override
  protected void onNewIntent(Intent intent) {
    setIntent(intent);
    String query = intent.getStringExtra(SearchManager.QUERY);
    boolean place = requireNonNull(intent.getComponent()).getClassName().endsWith(".Maps");
    this.<TextView>requireViewById(R.id.url)
        .setText(query != null ? query : intent.getDataString());
    this.<TextView>requireViewById(R.id.notice)
        .setText(place ? R.string.no_maps : R.string.no_pages);
  }
}
