package dev.morula.webview;

import static java.util.Objects.requireNonNullElse;

import android.graphics.Bitmap;
import android.os.Bundle;
import android.webkit.WebBackForwardList;
import android.webkit.WebHistoryItem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A page's back and forward list at one moment. */
@SuppressWarnings("serial")
final class History extends WebBackForwardList {
  static final History EMPTY = new History(List.of(), -1);

  /**
   * One page that was visited. Its id is the engine's, or zero if it has been restored from a saved
   * state.
   */
  static final class Item extends WebHistoryItem {
    final int id;
    final String url;
    final String original;
    final String title;
    volatile @Nullable Bitmap icon;

    Item(int id, String url, String original, String title) {
      this.id = id;
      this.url = url;
      this.original = original;
      this.title = title;
    }

    Item titled(String next) {
      var item = new Item(id, url, original, next);
      item.icon = icon;
      return item;
    }

    @Override
    public int getId() {
      return id;
    }

    @Override
    public String getUrl() {
      return url;
    }

    @Override
    public String getOriginalUrl() {
      return original;
    }

    @Override
    public String getTitle() {
      return title;
    }

    @Override
    public @Nullable Bitmap getFavicon() {
      return icon;
    }

    @Override
    protected WebHistoryItem clone() {
      return this;
    }
  }

  final List<Item> items;
  final int index;

  History(List<Item> items, int index) {
    this.items = List.copyOf(items);
    this.index = index;
  }

  /** The item takes this place, and is the current one. */
  History at(int place, Item item) {
    List<Item> next = new ArrayList<>(items);
    next.set(place, item);
    return new History(next, place);
  }

  History push(Item item) {
    List<Item> next = new ArrayList<>(items.subList(0, index + 1));
    next.add(item);
    return new History(next, index + 1);
  }

  void save(Bundle state) {
    state.putInt("WEBVIEW_INDEX", index);
    state.putStringArray(
        "WEBVIEW_ITEMS",
        items.stream()
            .flatMap(item -> Stream.of(item.url, item.original, item.title))
            .toArray(String[]::new));
  }

  static History restore(Bundle state) {
    String[] fields = requireNonNullElse(state.getStringArray("WEBVIEW_ITEMS"), new String[0]);
    return new History(
        IntStream.range(0, fields.length / 3)
            .mapToObj(i -> new Item(0, fields[3 * i], fields[3 * i + 1], fields[3 * i + 2]))
            .toList(),
        state.getInt("WEBVIEW_INDEX", -1));
  }

  @Override
  public @Nullable Item getCurrentItem() {
    return getItemAtIndex(index);
  }

  @Override
  public int getCurrentIndex() {
    return index;
  }

  @Override
  public @Nullable Item getItemAtIndex(int place) {
    return place >= 0 && place < items.size() ? items.get(place) : null;
  }

  @Override
  public int getSize() {
    return items.size();
  }

  @Override
  protected WebBackForwardList clone() {
    return this;
  }
}
