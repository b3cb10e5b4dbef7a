package dev.morula.runtime.link;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names public methods of the SDK that can end in something that is not served. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Unserved.All.class)
public @interface Unserved {
  /** Its name in the doctor's report, and in docs/compatibility.md. */
  String topic();

  /** Patterns for {@code CLASS#METHOD}, in which {@code $} stands for itself. */
  String[] methods();

  /** Holds repeated declarations. */
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface All {
    Unserved[] value();
  }
}
