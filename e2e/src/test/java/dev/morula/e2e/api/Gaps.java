package dev.morula.e2e.api;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Which public methods can reach a Binder or native method that nothing serves.
 *
 * <p>A gap counts against the last public method on the way to it. The search follows calls and
 * lambdas, an abstract method, or one that only throws, to those that implement it, and the
 * constructor of an inner class to all its methods, since the framework passes those to executors
 * and caches.
 */
final class Gaps {
  /** An abstract method with more bodies than this is a callback, which could be anything. */
  private static final int MAX_IMPLEMENTATIONS = 4;

  private final LinkedClasses classes;
  private final Set<Member> api;
  private final Map<Member, List<Member>> callers = new HashMap<>();
  private final Set<Member> gaps = new HashSet<>();

  Gaps(LinkedClasses classes, Set<Member> publicMethods) {
    this.classes = classes;
    api = new HashSet<>(publicMethods);
    publicMethods.forEach(it -> api.add(new Member(it.owner(), "<clinit>", "()V")));
    api.removeIf(method -> classes.body(method) == null);
    Set<Member> seen = new HashSet<>(api);
    for (Deque<Member> next = new ArrayDeque<>(api); !next.isEmpty(); ) {
      Member method = next.poll();
      if (isAidl(method.owner()) ? !isServed(method) : classes.body(method).isUnserved()) {
        gaps.add(method);
      } else if (!isAidl(method.owner())) {
        for (Member callee : callees(method)) {
          callers.computeIfAbsent(callee, _ -> new ArrayList<>()).add(method);
          if (seen.add(callee)) {
            next.add(callee);
          }
        }
      }
    }
  }

  /** The public methods that reach each gap. */
  SortedMap<String, SortedSet<String>> byGap() {
    SortedMap<String, SortedSet<String>> found = new TreeMap<>();
    for (Member gap : gaps) {
      Set<Member> seen = new HashSet<>(Set.of(gap));
      for (Deque<Member> next = new ArrayDeque<>(seen); !next.isEmpty(); ) {
        Member method = next.poll();
        if (api.contains(method)) {
          found.computeIfAbsent(gap.label(), _ -> new TreeSet<>()).add(method.label());
        } else {
          callers.getOrDefault(method, List.of()).stream().filter(seen::add).forEach(next::add);
        }
      }
    }
    return found;
  }

  private List<Member> callees(Member method) {
    LinkedClasses.Body body = classes.body(method);
    List<Member> callees = new ArrayList<>();
    if (body.isAbstract || (!body.returns && !method.name().startsWith("<"))) {
      List<Member> bodies =
          classes.descendants(method.owner()).stream()
              .map(method::in)
              .filter(it -> classes.body(it) != null && !api.contains(it))
              .toList();
      // All of the audio classes register their listeners through this one interface.
      boolean isDispatcher = method.owner().endsWith("$DispatcherStub");
      callees.addAll(
          (bodies.size() > MAX_IMPLEMENTATIONS && !isDispatcher) || isListener(method)
              ? List.of()
              : bodies);
    }
    for (Member call : body.calls) {
      Member callee = classes.resolve(call);
      if (callee != null) {
        callees.add(callee);
        if (callee.name().equals("<init>") && callee.owner().matches(".*\\$\\d+")) {
          callees.addAll(classes.type(callee.owner()).methods().keySet());
        }
      }
    }
    return callees;
  }

  /** Apps implement these, and do not call the framework's own implementations. */
  private static boolean isListener(Member method) {
    return method.owner().matches(".*(Listener|Callbacks?2?|Printer)");
  }

  private boolean isAidl(String type) {
    return classes.type(type + "$Stub$Proxy") != null;
  }

  /** By a facade of ours or, where we have none, by a class that runs in an app. */
  private boolean isServed(Member method) {
    Set<String> stubs = classes.descendants(method.owner() + "$Stub");
    List<String> ours = stubs.stream().filter(it -> it.startsWith("dev/morula/")).toList();
    return ours.isEmpty()
        ? stubs.stream().anyMatch(it -> !it.startsWith("com/android/internal/telephony/"))
        : ours.stream()
            .map(facade -> classes.body(method.in(facade)))
            .anyMatch(body -> body != null && !body.isUnserved());
  }
}
