package test.desk;

import android.app.AlertDialog;
import android.app.Notification;
import android.app.NotificationChannel;
import android.app.NotificationManager;
import android.app.PendingIntent;
import android.app.Presentation;
import android.app.RemoteInput;
import android.content.Intent;
import android.graphics.Color;
import android.hardware.display.DisplayManager;
import android.media.internal.exo.Player;
import android.os.Bundle;
import android.util.Log;
import android.view.Display;
import android.view.View;
import android.widget.Button;
import android.widget.EditText;
import android.widget.Toast;

/** An ordinary first screen: a field, a counter that it saves, and ways to other things. */
public class Main extends Page {
  private int count;
  private Button counter;

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    count = state == null ? 0 : state.getInt("count");
    var field = new EditText(this);
    field.setId(android.R.id.edit);
    field.setSingleLine();
    column.addView(field);
    if (getIntent().getBooleanExtra("focus", false)) {
      field.requestFocus();
    }
    counter = button("Count " + count, () -> counter.setText("Count " + ++count));
    button("Next", () -> startActivity(new Intent(this, Page.class)));
    button(
        "Ask",
        () ->
            new AlertDialog.Builder(this)
                .setMessage("Hello, " + field.getText())
                .setPositiveButton("Fine", null)
                .show());
    button("Notify", () -> post("usual", NotificationManager.IMPORTANCE_DEFAULT));
    button("Interrupt", () -> post("urgent", NotificationManager.IMPORTANCE_HIGH));
    button(
        "Beside",
        () ->
            startActivity(
                new Intent(this, Player.class)
                    .addFlags(
                        Intent.FLAG_ACTIVITY_NEW_TASK | Intent.FLAG_ACTIVITY_LAUNCH_ADJACENT)));
    button("Present", this::present);
    button("Toast", () -> Toast.makeText(this, "Toasted", Toast.LENGTH_SHORT).show());
  }

  @Override
  protected void onSaveInstanceState(Bundle state) {
    super.onSaveInstanceState(state);
    state.putInt("count", count);
  }

  private void post(String channel, int importance) {
    NotificationManager notifications = getSystemService(NotificationManager.class);
    notifications.createNotificationChannel(new NotificationChannel(channel, channel, importance));
    Notification.Action reply =
        new Notification.Action.Builder(null, "Reply", toInbox("reply"))
            .addRemoteInput(new RemoteInput.Builder("answer").setLabel("Your answer").build())
            .build();
    notifications.notify(
        importance,
        new Notification.Builder(this, channel)
            .setSmallIcon(android.R.drawable.stat_notify_chat)
            .setContentTitle("The " + channel + " <b>letter</b>")
            .setContentText("Are you coming tonight?")
            .setContentIntent(
                PendingIntent.getActivity(
                    this, 0, new Intent(this, Page.class), PendingIntent.FLAG_IMMUTABLE))
            .setDeleteIntent(toInbox("dismissal"))
            .addAction(reply)
            .addAction(new Notification.Action.Builder(null, "Archive", toInbox("archive")).build())
            .setAutoCancel(true)
            .build());
  }

  private PendingIntent toInbox(String action) {
    return PendingIntent.getBroadcast(
        this, 0, new Intent(this, Inbox.class).setAction(action), PendingIntent.FLAG_MUTABLE);
  }

  private void present() {
    Display[] displays =
        getSystemService(DisplayManager.class)
            .getDisplays(DisplayManager.DISPLAY_CATEGORY_PRESENTATION);
    var presentation = new Presentation(this, displays[0]);
    var slide = new View(presentation.getContext());
    slide.setBackgroundColor(Color.RED);
    presentation.setContentView(slide);
    presentation.setOnDismissListener(dismissed -> Log.i("Desk", "presentation ended"));
    presentation.show();
  }
}
