package dev.morula.resolver;

import android.content.Intent;
import android.os.Bundle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gets an ambiguous intent in place of the activities that match it. */
public final class ResolverActivity extends ChoiceActivity {
  @Override
  protected void onCreate(@Nullable Bundle savedInstanceState) {
    super.onCreate(savedInstanceState);
    offer(new Intent(getIntent()).setComponent(null), getString(R.string.open_with), List.of());
  }
}
