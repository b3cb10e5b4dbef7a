package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.device.By;
import dev.morula.device.Ui;
import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The apps that take links, mail, numbers, messages and alarms. */
class HandlersIT extends DeviceTest {
  @AfterEach
  void close() {
    device.shell(
        "for app in browser dialer messaging deskclock; do am force-stop com.android.$app; done");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      VIEW -d 'http://localhost:1/a?b=c'                         | url     | http://localhost:1/a?b=c
      WEB_SEARCH -e query morula                                 | url     | morula
      DIAL -d tel:5550100                                        | digits  | 5550100
      SENDTO -d 'mailto:a@example.org?subject=Hi%20there'        | subject | Hi there
      SENDTO -d smsto:5550100 -e sms_body Hello                  | body    | Hello
      """)
  void showsWhatItWasGiven(String intent, String view, String text) throws IOException {
    device.shell("am start -W -a android.intent.action." + intent);
    assertThat(device.device.ui().find(By.id(view)).text()).isEqualTo(text);
  }

  @Test
  void aTimerRings() {
    device.shell(
        "am start -W -a android.intent.action.SET_TIMER --ei android.intent.extra.alarm.LENGTH 1 -e android.intent.extra.alarm.MESSAGE Tea --ez android.intent.extra.alarm.SKIP_UI true");
    try {
      SharedDevice.eventually(
          () -> assertThat(device.shell("dumpsys notification")).contains("Tea"));
      device.shell("am start -W -a android.intent.action.DISMISS_TIMER");
      SharedDevice.eventually(
          () -> assertThat(device.shell("dumpsys notification")).doesNotContain("Tea"));
    } finally {
      device.shell("pm clear com.android.deskclock");
    }
  }

  @Test
  void anAlarmIsSet() throws IOException {
    device.shell(
        "am start -W -a android.intent.action.SET_ALARM --ei android.intent.extra.alarm.HOUR 6 -e android.intent.extra.alarm.MESSAGE Up");
    try {
      assertThat(device.device.ui().find(By.id("label")).text()).contains("Up");
      assertThat(device.shell("dumpsys alarm")).contains("com.android.deskclock");
    } finally {
      device.shell("pm clear com.android.deskclock");
    }
  }

  @Test
  void aContactIsAddedAndShown() throws IOException {
    Ui ui = device.device.ui();
    device.shell(
        "am start -W -a android.intent.action.INSERT -t vnd.android.cursor.dir/contact -e name Zoe -e phone 5550123");
    try {
      ui.tap(By.id("save"));
      device.awaitStacks("");
      device.shell(
          "am start -W -a android.intent.action.VIEW -d content://com.android.contacts/contacts");
      ui.tap(By.text("Zoe"));
      assertThat(ui.find(By.id("phone")).text()).isEqualTo("5550123");
    } finally {
      device.shell("pm clear com.android.providers.contacts");
    }
  }
}
