package dev.morula.server.apps.firewall;

import static java.util.Objects.requireNonNullElse;

import android.content.ComponentName;
import android.content.IntentFilter;
import android.net.Uri;
import android.os.PatternMatcher;
import android.os.UserHandle;
import android.util.Xml;
import dev.morula.server.core.Caller;
import dev.morula.server.packages.parsing.ComponentKind;
import dev.morula.server.packages.state.IntentResolver;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.xmlpull.v1.XmlPullParser;
import org.xmlpull.v1.XmlPullParserException;

/** Reads one file of rules. */
final class RuleParser {
  private static final int MAX_DEPTH = 100;

  private final XmlPullParser xml = Xml.newPullParser();

  int line() {
    return xml.getLineNumber();
  }

  List<Rule> parse(InputStream in) throws IOException, XmlPullParserException {
    xml.setInput(in, null);
    xml.nextTag();
    xml.require(XmlPullParser.START_TAG, null, "rules");
    List<Rule> rules = new ArrayList<>();
    while (xml.nextTag() == XmlPullParser.START_TAG) {
      rules.add(rule());
    }
    return rules;
  }

  private Rule rule() throws IOException, XmlPullParserException {
    ComponentKind kind =
        switch (xml.getName()) {
          case "activity" -> ComponentKind.ACTIVITY;
          case "service" -> ComponentKind.SERVICE;
          case "broadcast" -> ComponentKind.RECEIVER;
          default -> throw new XmlPullParserException("Unknown kind of rule: " + xml.getName());
        };
    boolean block = Boolean.parseBoolean(xml.getAttributeValue(null, "block"));
    boolean log = Boolean.parseBoolean(xml.getAttributeValue(null, "log"));
    List<Predicate<Attempt>> selectors = new ArrayList<>();
    List<Predicate<Attempt>> conditions = new ArrayList<>();
    while (xml.nextTag() == XmlPullParser.START_TAG) {
      switch (xml.getName()) {
        case "intent-filter" -> {
          var filter = new IntentFilter();
          filter.readFromXml(xml);
          selectors.add(
              attempt ->
                  attempt.intent().getAction() != null
                      && IntentResolver.match(filter, attempt.intent(), attempt.resolvedType())
                          >= 0);
        }
        case "component-filter" -> {
          ComponentName name = ComponentName.unflattenFromString(required("name"));
          if (name == null) {
            throw new XmlPullParserException("Invalid component name: " + required("name"));
          }
          endLeaf();
          selectors.add(attempt -> name.equals(attempt.target().getComponentName()));
        }
        default -> conditions.add(condition());
      }
    }
    return new Rule(kind, block, log, any(selectors).and(all(conditions)));
  }

  private Predicate<Attempt> condition() throws IOException, XmlPullParserException {
    String tag = xml.getName();
    if (!Set.of("and", "or", "not").contains(tag)) {
      Predicate<Attempt> leaf = leaf(tag);
      endLeaf();
      return leaf;
    }
    if (xml.getDepth() > MAX_DEPTH) {
      throw new XmlPullParserException("Conditions are nested more than " + MAX_DEPTH + " deep");
    }
    List<Predicate<Attempt>> children = new ArrayList<>();
    while (xml.nextTag() == XmlPullParser.START_TAG) {
      children.add(condition());
    }
    if (tag.equals("not") && children.size() != 1) {
      throw new XmlPullParserException("<not> must hold exactly one condition");
    }
    return tag.equals("and")
        ? all(children)
        : tag.equals("or") ? any(children) : children.getFirst().negate();
  }

  private Predicate<Attempt> leaf(String tag) throws XmlPullParserException {
    return switch (tag) {
      case "action" -> text(attempt -> attempt.intent().getAction());
      case "component" -> text(attempt -> attempt.target().getComponentName().flattenToString());
      case "component-name" -> text(attempt -> attempt.target().name);
      case "component-package" -> text(attempt -> attempt.target().packageName);
      case "mime-type" -> text(Attempt::resolvedType);
      case "data" -> text(ofData(Uri::toString));
      case "host" -> text(ofData(Uri::getHost));
      case "path" -> text(ofData(Uri::getPath));
      case "scheme" -> text(ofData(Uri::getScheme));
      case "scheme-specific-part" -> text(ofData(Uri::getSchemeSpecificPart));
      case "port" -> port();
      case "category" -> named((attempt, name) -> attempt.intent().hasCategory(name));
      case "sender-package" ->
          named(
              (attempt, name) ->
                  attempt.packages().namesForUid(attempt.callerUid()).contains(name));
      case "sender-permission" ->
          named(
              (attempt, name) ->
                  attempt.packages().permissions().isGranted(name, attempt.callerUid()));
      case "sender" -> sender(required("type"));
      default -> throw new XmlPullParserException("Unknown element in filter list: " + tag);
    };
  }

  private static Predicate<Attempt> sender(String type) throws XmlPullParserException {
    Predicate<Attempt> system =
        attempt ->
            new Caller(0, attempt.callerUid()).isSystem()
                || attempt.packages().isOfImage(attempt.callerUid());
    Predicate<Attempt> signature =
        attempt ->
            attempt
                .packages()
                .haveOneSigner(attempt.callerUid(), attempt.target().applicationInfo.uid);
    return switch (type) {
      case "system" -> system;
      case "signature" -> signature;
      case "system|signature" -> system.or(signature);
      case "userId" ->
          attempt ->
              UserHandle.isSameApp(attempt.callerUid(), attempt.target().applicationInfo.uid);
      default -> throw new XmlPullParserException("Invalid type attribute for <sender>: " + type);
    };
  }

  private Predicate<Attempt> port() {
    String equals = xml.getAttributeValue(null, "equals");
    int min =
        Integer.parseInt(
            requireNonNullElse(
                xml.getAttributeValue(null, "min"), requireNonNullElse(equals, "0")));
    int max =
        Integer.parseInt(
            requireNonNullElse(
                xml.getAttributeValue(null, "max"), requireNonNullElse(equals, "65535")));
    return attempt -> {
      Uri data = attempt.intent().getData();
      return data != null && data.getPort() >= min && data.getPort() <= max;
    };
  }

  private Predicate<Attempt> text(Function<Attempt, @Nullable String> field)
      throws XmlPullParserException {
    if (xml.getAttributeCount() != 1) {
      throw new XmlPullParserException("<" + xml.getName() + "> takes exactly one way to match");
    }
    String wanted = xml.getAttributeValue(0);
    if (xml.getAttributeName(0).equals("isNull")) {
      return attempt -> (field.apply(attempt) == null) == Boolean.parseBoolean(wanted);
    }
    Predicate<String> test =
        switch (xml.getAttributeName(0)) {
          case "equals" -> wanted::equals;
          case "startsWith" -> value -> value.startsWith(wanted);
          case "contains" -> value -> value.contains(wanted);
          case "pattern" -> new PatternMatcher(wanted, PatternMatcher.PATTERN_SIMPLE_GLOB)::match;
          case "regex" -> Pattern.compile(wanted).asMatchPredicate();
          default ->
              throw new XmlPullParserException("Unknown way to match: " + xml.getAttributeName(0));
        };
    return attempt -> {
      String value = field.apply(attempt);
      return value != null && test.test(value);
    };
  }

  private static Function<Attempt, @Nullable String> ofData(Function<Uri, @Nullable String> part) {
    return attempt ->
        attempt.intent().getData() == null ? null : part.apply(attempt.intent().getData());
  }

  private Predicate<Attempt> named(BiPredicate<Attempt, String> test)
      throws XmlPullParserException {
    String name = required("name");
    return attempt -> test.test(attempt, name);
  }

  private String required(String attribute) throws XmlPullParserException {
    String value = xml.getAttributeValue(null, attribute);
    if (value == null) {
      throw new XmlPullParserException("<" + xml.getName() + "> needs the attribute " + attribute);
    }
    return value;
  }

  private void endLeaf() throws IOException, XmlPullParserException {
    xml.nextTag();
    xml.require(XmlPullParser.END_TAG, null, null);
  }

  private static Predicate<Attempt> all(List<Predicate<Attempt>> tests) {
    return attempt -> tests.stream().allMatch(test -> test.test(attempt));
  }

  private static Predicate<Attempt> any(List<Predicate<Attempt>> tests) {
    return attempt -> tests.stream().anyMatch(test -> test.test(attempt));
  }
}
