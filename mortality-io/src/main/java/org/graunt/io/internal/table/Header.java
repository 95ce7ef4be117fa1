package org.graunt.io.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.graunt.io.internal.text.Formulas;
import org.graunt.io.internal.text.Labels;

/** The names of a table's columns. They are looked up by {@link Labels#key}. */
public final class Header {
  private final List<String> names;
  private final List<String> keys = new ArrayList<>();

  Header(List<String> cells) {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    names = List.copyOf(cells.subList(0, width));
    for (String name : names) {
      keys.add(Labels.key(name));
    }
  }

  public int size() {
    return names.size();
  }

  /** Returns the names as they are written. */
  public List<String> names() {
    return names;
  }

  public String name(int column) {
    return Labels.composed(Formulas.unguard(names.get(column)));
  }

  public List<String> keys() {
    return Collections.unmodifiableList(keys);
  }

  /** Returns the position of the first of some synonyms that is present, or -1. */
  public int find(String... synonyms) {
    return find(List.of(synonyms));
  }

  /** Returns the position of the first of some synonyms that is present, or -1. */
  public int find(List<String> synonyms) {
    for (String synonym : synonyms) {
      int column = keys.indexOf(Labels.key(synonym));
      if (column >= 0) {
        return column;
      }
    }
    return -1;
  }

  /** Returns whether all of the columns are present. */
  public boolean has(String... columns) {
    for (String column : columns) {
      if (find(column) < 0) {
        return false;
      }
    }
    return true;
  }
}
