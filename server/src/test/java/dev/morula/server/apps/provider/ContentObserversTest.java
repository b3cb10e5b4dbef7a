package dev.morula.server.apps.provider;

import static org.assertj.core.api.Assertions.assertThat;

import android.database.ContentObserver;
import android.database.IContentObserver;
import android.net.Uri;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ContentObserversTest {
  private final ContentObservers observers = new ContentObservers();
  private final List<String> heard = new ArrayList<>();

  @Test
  void aChangeReachesItsUriItsDescendantsAndParentsThatWatchTheirSubtree() {
    watch("content://a/notes/1", false);
    watch("content://a/notes/1/title", false);
    watch("content://a/notes", true);
    watch("content://a", false);
    watch("content://a/notes/2", true);
    watch("content://b/notes/1", true);
    observers.notifyChange(List.of(Uri.parse("content://a/notes/1")), null, false, 0, 0);
    assertThat(heard)
        .containsExactly("content://a/notes/1", "content://a/notes/1/title", "content://a/notes");
  }

  @Test
  void anObserverHearsOfItsOwnChangeOnlyIfItAsks() {
    IContentObserver observer = watch("content://a", false);
    observers.notifyChange(List.of(Uri.parse("content://a")), observer, false, 0, 0);
    assertThat(heard).isEmpty();
    observers.notifyChange(List.of(Uri.parse("content://a")), observer, true, 0, 0);
    assertThat(heard).hasSize(1);
  }

  @Test
  void anUnregisteredObserverHearsNothing() {
    observers.unregister(watch("content://a", true));
    observers.notifyChange(List.of(Uri.parse("content://a")), null, false, 0, 0);
    assertThat(heard).isEmpty();
  }

  private IContentObserver watch(String uri, boolean descendants) {
    IContentObserver observer =
        new ContentObserver(null) {
          @Override
          public void onChange(boolean self) {
            heard.add(uri);
          }
        }.getContentObserver();
    observers.register(Uri.parse(uri), descendants, observer, 10_000, 0);
    return observer;
  }
}
