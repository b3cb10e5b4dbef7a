package dev.morula.messaging;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.content.Intent;
import android.net.Uri;
import android.os.Bundle;
import com.android.messaging.R;
import org.jspecify.annotations.Nullable;

/** The draft of a mail. */
public final class MailActivity extends DraftActivity {
  @Override
  protected void onCreate(@Nullable Bundle saved) {
    super.onCreate(saved);
    show(R.string.no_account);
    Intent intent = getIntent();
    // The framework's MailTo decodes before it splits, and so cuts a body at an escaped "&".
    String[] address =
        ("mailto".equals(intent.getScheme()) ? requireNonNull(intent.getData()) : Uri.EMPTY)
            .getEncodedSchemeSpecificPart()
            .split("\\?", 2);
    Uri headers =
        new Uri.Builder()
            .encodedQuery(address.length == 2 ? address[1].replace("+", "%2B") : "")
            .build();
    field(
        R.id.to,
        Uri.decode(address[0]),
        headers.getQueryParameter("to"),
        listed(Intent.EXTRA_EMAIL));
    field(R.id.cc, headers.getQueryParameter("cc"), listed(Intent.EXTRA_CC));
    field(R.id.bcc, headers.getQueryParameter("bcc"), listed(Intent.EXTRA_BCC));
    field(
        R.id.subject,
        intent.getCharSequenceExtra(Intent.EXTRA_SUBJECT),
        headers.getQueryParameter("subject"));
    field(
        R.id.body,
        intent.getCharSequenceExtra(Intent.EXTRA_TEXT),
        headers.getQueryParameter("body"));
  }

  private String listed(String extra) {
    return String.join(
        ", ", requireNonNullElse(getIntent().getStringArrayExtra(extra), new String[0]));
  }
}
