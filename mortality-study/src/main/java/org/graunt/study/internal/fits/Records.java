package org.graunt.study.internal.fits;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.List;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.jspecify.annotations.Nullable;

/** Takes records apart and puts them together, whether they are public or not. */
final class Records {
  private static final ClassValue<List<RecordComponent>> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
          List<RecordComponent> components = List.of(type.getRecordComponents());
          components.forEach(component -> component.getAccessor().setAccessible(true));
          return components;
        }
      };

  private Records() {}

  /**
   * Returns whether a class is one of the API's records, whose components are as fixed as the API.
   */
  static boolean isApiValue(Class<?> type) {
    return type.isRecord()
        && (type.getPackageName() + ".").startsWith(Axes.class.getPackageName() + ".");
  }

  static List<RecordComponent> components(Class<?> type) {
    return COMPONENTS.get(type);
  }

  static @Nullable Object get(Record value, RecordComponent component) {
    try {
      return component.getAccessor().invoke(value);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot read " + component, e);
    }
  }

  static <R extends Record> R make(Class<R> type, List<@Nullable Object> values) {
    try {
      Constructor<R> canonical =
          type.getDeclaredConstructor(
              components(type).stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
      canonical.setAccessible(true);
      return canonical.newInstance(values.toArray());
    } catch (InvocationTargetException e) {
      throw new IllegalArgumentException(
          "a part of the type " + type.getSimpleName() + " is not valid" + reason(e.getCause()), e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot make a " + type.getName(), e);
    }
  }

  /**
   * A constructor's remedy is meant for a study, and the words of Java's own faults for no user.
   */
  private static String reason(@Nullable Throwable fault) {
    if (fault instanceof BadInputException refusal) {
      return ": " + refusal.problem().replaceFirst("\\.$", "");
    }
    return fault instanceof IllegalArgumentException ? ": " + fault.getMessage() : "";
  }
}
