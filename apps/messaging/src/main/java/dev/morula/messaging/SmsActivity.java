package dev.morula.messaging;

import static java.util.Objects.requireNonNullElse;

import android.content.Intent;
import android.net.Uri;
import android.os.Bundle;
import com.android.messaging.R;
import org.jspecify.annotations.Nullable;

/** The draft of a text message. */
public final class SmsActivity extends DraftActivity {
  @Override
  protected void onCreate(@Nullable Bundle saved) {
    super.onCreate(saved);
    show(R.string.no_network);
    Intent intent = getIntent();
    String[] address =
        requireNonNullElse(intent.getData(), Uri.EMPTY)
            .getEncodedSchemeSpecificPart()
            .split("\\?", 2);
    String body =
        address.length == 2
            ? new Uri.Builder().encodedQuery(address[1]).build().getQueryParameter("body")
            : null;
    field(R.id.to, Uri.decode(address[0]), intent.getStringExtra("address"));
    field(
        R.id.body,
        intent.getStringExtra("sms_body"),
        body,
        intent.getCharSequenceExtra(Intent.EXTRA_TEXT));
  }
}
