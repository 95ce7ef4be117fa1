package org.graunt.api.plugin;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a record that a saved fit may hold: a decoder, a model's own forecaster, a part of one, or
 * the row of a table among the fit's findings. List it in {@link Plugin#storedTypes}.
 *
 * <p>Its components may be primitives, strings, enums, arrays and lists of these, the API's values,
 * indices, and other stored records. The name and the components' names are the stored format, so
 * keep them; the class itself may move. A component that is added later must be an {@code
 * Optional}, which older files leave empty.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Stored {
  /** Returns the name in saved files, unique among all plugins. */
  String value();
}
