package dev.morula.device;

import java.util.function.Predicate;

/** Which views are meant. */
public final class By {
  private final String description;
  private final Predicate<UiView> test;

  private By(String description, Predicate<UiView> test) {
    this.description = description;
    this.test = test;
  }

  /** Views that show exactly this text. */
  public static By text(String text) {
    return new By("the text \"" + text + "\"", view -> view.text().equals(text));
  }

  /** Views with a resource id: {@code com.example:id/save}, or just {@code save}. */
  public static By id(String id) {
    return new By("the id " + id, view -> view.id().equals(id) || view.id().endsWith(":id/" + id));
  }

  /** Views with this content description. */
  public static By description(String description) {
    return new By(
        "the description \"" + description + "\"", view -> view.description().equals(description));
  }

  /** All views of an app. */
  public static By packageName(String packageName) {
    return new By(
        "the package " + packageName, view -> view.attribute("package").equals(packageName));
  }

  boolean matches(UiView view) {
    return test.test(view);
  }

  @Override
  public String toString() {
    return description;
  }
}
