package dev.morula.cli.check;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Tries what the pages offer, always that first which is most likely to lead somewhere new. */
final class Explorer {
  /** The price of what is tried only when nothing else is left. */
  static final double LAST_RESORT = 30;

  /** A control that costs more than this, its route aside, most likely leads nowhere new. */
  private static final double PROMISING = 3;

  /** After so many tries in a row with nothing new, no control counts as promising. */
  private static final int PATIENCE = 25;

  private static final int MAX_SCROLLS = 6;
  private static final double MAX_DEPTH = 8;

  /** After so many controls of a kind have led to nothing new in a row, the rest are left. */
  private static final int MAX_IN_VAIN = 12;

  /** What is to be tried next. */
  record Choice(Page page, Control control, double price, boolean isPromising) {}

  private final Walker walker;
  private final long seed;

  /** By kind, how many controls have led to nothing new since the last one that did. */
  private final Map<String, Integer> inVain = new HashMap<>();

  /** The same for all controls. */
  private int triesInVain;

  Explorer(Walker walker, long seed) {
    this.walker = walker;
    this.seed = seed;
  }

  /** Null if nothing is left. */
  @Nullable Choice choose() {
    Map<Page, Atlas.Route> routes = walker.atlas.routesFrom(walker.page());
    Map<Page, Atlas.Route> depths = walker.atlas.routesFrom(walker.atlas.entrance);
    List<Choice> choices = new ArrayList<>();
    for (Page page : walker.atlas.pages) {
      for (Control control : page.controls.values()) {
        int failures = inVain.getOrDefault(control.kind, 0);
        if (control.isOpen() && !page.isOutOfReach && failures < MAX_IN_VAIN) {
          double route =
              control.state == Control.State.MISSING
                  ? Atlas.priceOfACleanStart(control.way)
                  : requireNonNull(routes.get(page)).price();
          double own =
              control.price
                  + failures
                  + (control.isRepeat ? 4 : page.isAlike ? 1 : 0)
                  + (route < Atlas.PRICE_OF_A_CLEAN_START ? 0 : 2);
          // The depth and the page's own failures keep one corner from taking all the time.
          double place =
              0.3 * route
                  + 0.5 * Math.min(requireNonNull(depths.get(page)).price(), MAX_DEPTH)
                  + 0.4 * page.triesInVain;
          double chance = new Random(seed * 31 + control.step.key().hashCode()).nextDouble(0.3);
          choices.add(
              new Choice(
                  page, control, own + place + chance, own < PROMISING && triesInVain < PATIENCE));
        }
      }
    }
    return choices.stream()
        .min(
            Comparator.comparing((Choice it) -> !it.isPromising())
                .thenComparingDouble(Choice::price))
        .orElse(null);
  }

  void attempt(Choice choice) throws IOException {
    Page page = choice.page();
    Control control = choice.control();
    boolean wasMissing = control.state == Control.State.MISSING;
    // It stays so if an error cuts the attempt short.
    control.state = Control.State.LOST;
    if (wasMissing
        ? !walker.replay(control.way) || !page.equals(walker.page())
        : !walker.goTo(page)) {
      control.state = wasMissing ? Control.State.LOST : Control.State.UNTRIED;
      return;
    }
    long known = knowledge();
    Screen before = walker.hands.screen();
    if (!walker.take(control.step)) {
      control.state =
          wasMissing
              ? Control.State.LOST
              : page.equals(walker.page()) ? Control.State.MISSING : Control.State.UNTRIED;
      return;
    }
    control.state = Control.State.TRIED;
    walker.atlas.markRepeats(control, page);
    if (control.step.action() == Step.Action.SCROLL) {
      scrollOn(page, control.step, before);
    } else if (page.equals(walker.page()) && control.step.action() == Step.Action.TAP) {
      noteWhatStays(page, control, before);
    }
    if (knowledge() > known) {
      inVain.remove(control.kind);
      page.triesInVain = 0;
      triesInVain = 0;
    } else if (control.step.action() != Step.Action.SCROLL) {
      inVain.merge(control.kind, 1, Integer::sum);
      page.triesInVain++;
      triesInVain++;
    }
  }

  /** It grows with each page that is unlike the others. */
  private long knowledge() {
    return walker.atlas.pages.stream().filter(page -> !page.isAlike).count();
  }

  private void scrollOn(Page page, Step scroll, Screen top) throws IOException {
    Screen before = top;
    int known = -1;
    for (int i = 1;
        i < MAX_SCROLLS && page.equals(walker.page()) && page.controls.size() > known;
        i++) {
      Screen now = walker.hands.screen();
      known = i == 1 ? -1 : page.controls.size();
      if (now.showsTheSameAs(before) || !walker.take(scroll)) {
        return;
      }
      before = now;
    }
  }

  private void noteWhatStays(Page page, Control control, Screen before) throws IOException {
    Widget widget = control.step.findOn(walker.hands.screen());
    if (widget != null && widget.tree().noneMatch(Widget::isToggle) && control.price <= 0) {
      page.buttons.add(control.step);
      if (Losses.between(before, walker.hands.screen()).stream()
          .anyMatch(fault -> fault.kind() == Fault.Kind.TEXT)) {
        page.changers.add(control.step);
      }
    }
  }
}
