package dev.morula.cli.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The pages that have been seen, and the ways between them. */
final class Atlas {
  /** In steps, as all prices here. */
  private static final double PRICE_OF_REOPENING = 3.5;

  static final double PRICE_OF_A_CLEAN_START = 12;

  /** Two pages with this much in common most likely do the same with a control that both have. */
  private static final double KINSHIP = 0.45;

  /** How to get to a page: its price, and its first step, which is null for a clean start. */
  record Route(double price, @Nullable Step first) {}

  final List<Page> pages = new ArrayList<>();

  /** Where the app has opened the last time. */
  @Nullable Page entrance;

  @Nullable Page find(Screen screen) {
    return pages.stream()
        .filter(page -> page.fit(screen) > 0)
        .max(Comparator.comparingDouble(page -> page.fit(screen)))
        .orElse(null);
  }

  Page add(Screen screen, List<Step> way, @Nullable Page from, byte[] picture) {
    long namesakes =
        pages.stream().filter(page -> page.first().title().equals(screen.title())).count();
    // A menu or a dialog has closed by the time that what it opens is left.
    Page parent = from;
    while (parent != null && parent.first().window != Screen.Window.ACTIVITY) {
      parent = parent.parent;
    }
    // Back does not return to another tab, but leaves them all.
    if (parent != null
        && screen.hasTabs()
        && parent.first().hasTabs()
        && screen.isAtPlaceOf(parent.first())
        && !screen.hasTabsOf(parent.first())) {
      parent = parent.parent;
    }
    var page =
        new Page(
            screen.title() + (namesakes == 0 ? "" : " (" + (namesakes + 1) + ")"),
            screen,
            way,
            parent,
            picture);
    page.isAlike = pages.stream().map(Page::first).anyMatch(other -> areAlike(other, screen));
    if (parent != null) {
      page.exits.put(Step.BACK, parent);
    }
    pages.add(page);
    return page;
  }

  /** Dialogs have most of their ids in common anyway, so they must also offer the same. */
  private static boolean areAlike(Screen one, Screen other) {
    return (one.isLike(other, 0.5) && offersOf(one).equals(offersOf(other)))
        || (one.window == Screen.Window.ACTIVITY && one.hasTabsOf(other) && one.isLike(other, 0.7));
  }

  private static Set<String> offersOf(Screen screen) {
    return Control.offeredBy(screen).stream()
        .map(it -> it.step.target())
        .collect(Collectors.toSet());
  }

  void markRepeats(Control tried, Page page) {
    for (Page other : pages) {
      Control same = other.controls.get(tried.step.key());
      if (same != null && other.first().isLike(page.first(), KINSHIP)) {
        same.isRepeat = true;
      }
    }
  }

  boolean isTriedElsewhere(Control control, Page page) {
    return pages.stream()
        .filter(other -> other.first().isLike(page.first(), KINSHIP))
        .map(other -> other.controls.get(control.step.key()))
        .anyMatch(same -> same != null && same.state == Control.State.TRIED);
  }

  /** A tab most likely leads to the first page on which it was the chosen one. Null if none. */
  @Nullable Page behindTab(Step tab, Page from) {
    for (Page page : pages) {
      Widget widget = tab.action() == Step.Action.TAP ? tab.findOn(page.first()) : null;
      if (widget != null
          && widget.isChosenTab()
          && page.first().activity().equals(from.first().activity())) {
        return page;
      }
    }
    return null;
  }

  static double priceOfACleanStart(List<Step> way) {
    return PRICE_OF_A_CLEAN_START + way.size();
  }

  /** The cheapest route to every page. */
  Map<Page, Route> routesFrom(@Nullable Page start) {
    Map<Page, Route> routes = new HashMap<>();
    pages.forEach(page -> routes.put(page, new Route(priceOfACleanStart(page.way), null)));
    if (entrance != null && (start == null || !start.equals(entrance))) {
      routes.put(entrance, new Route(PRICE_OF_REOPENING, Step.REOPEN));
    }
    if (start != null) {
      routes.put(start, new Route(0, null));
    }
    Set<Page> open = new LinkedHashSet<>(pages);
    while (!open.isEmpty()) {
      Page nearest =
          Collections.min(
              open, Comparator.comparingDouble(page -> requireNonNull(routes.get(page)).price()));
      open.remove(nearest);
      Route here = requireNonNull(routes.get(nearest));
      nearest.exits.forEach(
          (step, next) -> {
            if (here.price() + 1 < requireNonNull(routes.get(next)).price()) {
              routes.put(
                  next, new Route(here.price() + 1, nearest.equals(start) ? step : here.first()));
            }
          });
    }
    return routes;
  }
}
