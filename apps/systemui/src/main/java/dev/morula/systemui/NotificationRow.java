package dev.morula.systemui;

import android.app.Notification;
import android.app.PendingIntent;
import android.app.RemoteInput;
import android.content.Intent;
import android.os.Bundle;
import android.service.notification.StatusBarNotification;
import android.text.TextUtils;
import android.util.Log;
import android.view.Gravity;
import android.view.KeyEvent;
import android.view.View;
import android.widget.EditText;
import android.widget.ImageView;
import android.widget.LinearLayout;
import android.widget.ProgressBar;
import android.widget.RemoteViews;
import android.widget.TextView;
import com.android.systemui.R;
import org.jspecify.annotations.Nullable;

/** One notification as a card: its words, its progress, its actions and a reply field. */
final class NotificationRow {
  private final Views views;
  private final NotificationFeed feed;
  private final StatusBarNotification posted;
  private final Notification notification;
  private final Runnable collapse;
  private final LinearLayout body;

  NotificationRow(
      Views views, NotificationFeed feed, StatusBarNotification posted, Runnable collapse) {
    this.views = views;
    this.feed = feed;
    this.posted = posted;
    this.collapse = collapse;
    notification = posted.getNotification();
    body = views.spaced(views.column(), 2);
  }

  /** {@code onReply} is run before a reply field shows, which needs a window with the focus. */
  View build(Runnable onReply) {
    var icon = views.padded(new ImageView(views.context), 9, 9);
    icon.setImageDrawable(notification.getSmallIcon().loadDrawable(views.context));
    icon.setImageTintList(views.context.getColorStateList(R.color.on_primary));
    icon.setBackground(views.rounded(R.color.primary, 20));
    addLine(
        com.android.internal.R.id.app_name_text,
        feed.appName(posted),
        12,
        R.color.on_surface_variant,
        1);
    if (!addCustomView()) {
      addWords();
    }
    if (notification.actions != null) {
      addActions(onReply);
    }
    LinearLayout card = views.padded(views.spaced(views.row(), 14), 16, 16);
    card.setId(R.id.expandableNotificationRow);
    card.setGravity(Gravity.TOP);
    card.addView(icon, views.size(40, 40));
    card.addView(body, Views.stretch());
    views.button(card, R.color.surface_bright, 24, this::open);
    boolean stays = (notification.flags & Notification.FLAG_NO_DISMISS) != 0;
    return stays
        ? card
        : new Swipeable(views, card, Swipeable.Direction.SIDEWAYS, () -> feed.dismiss(posted));
  }

  private void open() {
    PendingIntent intent =
        notification.contentIntent != null
            ? notification.contentIntent
            : notification.fullScreenIntent;
    if (intent != null) {
      collapse.run();
      feed.send(intent, null, () -> feed.clicked(posted));
    }
  }

  private boolean addCustomView() {
    RemoteViews custom =
        notification.bigContentView != null
            ? notification.bigContentView
            : notification.contentView;
    if (custom != null) {
      try {
        body.addView(custom.apply(views.context, body));
        return true;
      } catch (RuntimeException e) {
        Log.e("SystemUI", "Cannot inflate a notification of " + posted.getPackageName(), e);
      }
    }
    return false;
  }

  private void addWords() {
    Bundle extras = notification.extras;
    CharSequence title =
        extras.getCharSequence(
            Notification.EXTRA_TITLE_BIG, extras.getCharSequence(Notification.EXTRA_TITLE));
    Views.medium(addLine(android.R.id.title, title, 16, R.color.on_surface, 1));
    CharSequence[] lines = extras.getCharSequenceArray(Notification.EXTRA_TEXT_LINES);
    CharSequence text =
        lines != null
            ? TextUtils.join("\n", lines)
            : extras.getCharSequence(
                Notification.EXTRA_BIG_TEXT, extras.getCharSequence(Notification.EXTRA_TEXT));
    addLine(com.android.internal.R.id.text, text, 14, R.color.on_surface_variant, 8);
    int max = extras.getInt(Notification.EXTRA_PROGRESS_MAX);
    if (max > 0) {
      var progress =
          new ProgressBar(views.context, null, android.R.attr.progressBarStyleHorizontal);
      progress.setMax(max);
      progress.setProgress(extras.getInt(Notification.EXTRA_PROGRESS));
      body.addView(progress);
    }
  }

  private TextView addLine(int id, @Nullable CharSequence text, int sp, int color, int maxLines) {
    TextView line = views.text(text, sp, color);
    line.setId(id);
    line.setMaxLines(maxLines);
    line.setVisibility(TextUtils.isEmpty(text) ? View.GONE : View.VISIBLE);
    body.addView(line);
    return line;
  }

  private void addActions(Runnable onReply) {
    LinearLayout actions = views.row();
    for (Notification.Action action : notification.actions) {
      actions.addView(
          views.textButton(
              action.title,
              android.R.color.transparent,
              () -> {
                if (action.actionIntent == null) {
                  return;
                }
                if (action.getRemoteInputs() != null && action.getRemoteInputs().length > 0) {
                  onReply.run();
                  body.removeView(actions);
                  addReplyField(action);
                } else {
                  if (action.actionIntent.isActivity()) {
                    collapse.run();
                  }
                  feed.send(action.actionIntent, null, () -> {});
                }
              }));
    }
    // The first label lines up with the text above it.
    LinearLayout.LayoutParams place = views.size(Views.WRAP, Views.WRAP);
    place.setMarginStart(-views.dp(12));
    body.addView(actions, place);
  }

  private void addReplyField(Notification.Action action) {
    RemoteInput input = action.getRemoteInputs()[0];
    EditText field =
        views.padded(views.styled(new EditText(views.context), 16, R.color.on_surface), 16, 10);
    field.setId(R.id.remote_input_text);
    field.setHint(input.getLabel());
    field.setSingleLine();
    field.setBackground(views.rounded(R.color.surface_container, 24));
    LinearLayout reply = views.padded(views.row(), 0, 4);
    Runnable send =
        () -> {
          var results = new Bundle();
          results.putCharSequence(input.getResultKey(), field.getText().toString());
          var fillIn = new Intent().addFlags(Intent.FLAG_RECEIVER_FOREGROUND);
          RemoteInput.addResultsToIntent(action.getRemoteInputs(), fillIn, results);
          body.removeView(reply);
          feed.send(action.actionIntent, fillIn, () -> {});
        };
    field.setOnEditorActionListener(
        (view, id, key) -> {
          if (key == null || key.getAction() == KeyEvent.ACTION_DOWN) {
            send.run();
          }
          return true;
        });
    reply.addView(field, Views.stretch());
    reply.addView(
        views.iconButton(R.drawable.send, R.string.send, android.R.color.transparent, send),
        views.size(48, 48));
    body.addView(reply);
    field.requestFocus();
  }
}
