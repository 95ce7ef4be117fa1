package org.graunt.io.internal.xtbml;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.graunt.api.BadInputException;
import org.graunt.io.internal.text.Labels;
import org.graunt.io.internal.text.TextFiles;

/** Reads XTbML. */
public final class XtbmlReader {
  private static final int HIGHEST_AGE = 200;
  private static final int LAST_YEAR = 2999;

  private final XMLStreamReader xml;
  private final List<XtbmlPart> parts = new ArrayList<>();
  private XtbmlPart part = new XtbmlPart();
  private final List<String> axes = new ArrayList<>();
  private String name = "";
  private String description = "";
  private String contentCode = "";
  private String contentType = "";
  private int outer = -1;
  private boolean inTable;

  /** Some select tables count policy years from 0. */
  private int firstDuration = 1;

  /** The ages of a table whose axis of durations has one value, and is left out of its cells. */
  private final NavigableMap<Integer, Double> oneDuration = new TreeMap<>();

  private XtbmlReader(XMLStreamReader xml) {
    this.xml = xml;
  }

  /** Reads a file's table, or the one of several that a key chooses. */
  public static XtbmlDocument read(Path file, String key) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    String text = TextFiles.read(file).strip();
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
      try {
        return new XtbmlReader(xml).document(key);
      } catch (BadInputException e) {
        throw e.at(file + (xml.hasNext() ? ", line " + xml.getLocation().getLineNumber() : ""));
      }
    } catch (XMLStreamException e) {
      throw new BadInputException(
              "this is not well-formed XML ("
                  + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "")
                  + ").",
              "Download the table again as XTbML.")
          .at(file + (e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNumber()));
    }
  }

  private XtbmlDocument document(String key) throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.DTD) {
        throw new BadInputException(
            "the file has a document type, which could fetch other files.",
            "Delete the DOCTYPE: XTbML needs none.");
      }
      if (event == XMLStreamConstants.START_ELEMENT) {
        element();
      }
    }
    endTable(true);
    if (parts.isEmpty()) {
      throw new BadInputException(
          "the file has no XTbML values.", "Download the table again as XTbML.");
    }
    XtbmlPart table = TableChoice.of(parts, key);
    boolean chosen = !key.isBlank() && !table.description.isEmpty() && parts.size() > 1;
    return new XtbmlDocument(
        chosen ? table.description : name,
        XtbmlContent.sexIn(
            chosen
                ? List.of(table.description, name, description)
                : List.of(name, description, table.description)),
        contentCode,
        contentType,
        table.byAge,
        table.select,
        table.byYear);
  }

  /** The CMI's tables give their ultimate rates as the one duration after the select period. */
  private void endTable(boolean last) {
    boolean afterSelect = !parts.isEmpty() && parts.get(parts.size() - 1).isSelect();
    if (last
        || (afterSelect
            && firstDuration > 1
            && XtbmlDocument.secondAxis(parts.get(parts.size() - 1).select).size() > 1)) {
      part.byAge.putAll(oneDuration);
    } else {
      oneDuration.forEach(
          (age, q) -> XtbmlPart.row(part.select, age).put(Math.max(1, firstDuration), q));
    }
    if (!part.byAge.isEmpty() || !part.select.isEmpty() || !part.byYear.isEmpty()) {
      parts.add(part);
    }
    part = new XtbmlPart();
    oneDuration.clear();
    axes.clear();
    outer = -1;
  }

  private void describe(String text) {
    if (inTable) {
      part.description = text;
    } else {
      description = text;
    }
  }

  private static String axis(String id) {
    String key = Labels.key(id);
    return key.startsWith("du")
        ? "duration"
        : key.endsWith("age") ? "age" : key.equals("calendaryear") ? "year" : key;
  }

  private void element() throws XMLStreamException {
    switch (xml.getLocalName()) {
      case "TableName" -> name = Labels.composed(xml.getElementText().strip());
      case "ContentType" -> {
        contentCode = attribute("tc");
        contentType = xml.getElementText().strip();
      }
      case "Table" -> {
        endTable(false);
        inTable = true;
      }
      case "TableDescription" -> describe(Labels.composed(xml.getElementText().strip()));
      case "ScalingFactor" -> requireUnscaled(xml.getElementText().strip());
      case "AxisDef" -> axes.add(axis(attribute("id")));
      case "MinScaleValue" ->
          firstDuration =
              axes.equals(List.of("age", "duration"))
                  ? whole(xml.getElementText(), HIGHEST_AGE)
                  : firstDuration;
      case "Axis" ->
          outer =
              attribute("t").isEmpty()
                  ? outer
                  : whole(attribute("t"), axes.indexOf("year") == 0 ? LAST_YEAR : HIGHEST_AGE);
      case "Y" -> value(attribute("t"), xml.getElementText().strip());
      default -> {}
    }
  }

  private String attribute(String key) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, key), "").strip();
  }

  private static void requireUnscaled(String factor) {
    if (!factor.matches("0?(\\.0+)?")) {
      throw new BadInputException(
          "the scaling factor is " + Labels.quote(factor) + ".",
          "Give the values unscaled, with a factor of 0.");
    }
  }

  private static int whole(String text, int most) {
    if (!text.strip().matches("\\d{1,4}") || Integer.parseInt(text.strip()) > most) {
      throw new BadInputException(
          Labels.quote(text) + " is not an age, a duration or a year.",
          "Give a whole number up to " + most + ".");
    }
    return Integer.parseInt(text.strip());
  }

  private void value(String position, String text) {
    if (text.isEmpty()) {
      return;
    }
    double value =
        text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
            ? Double.parseDouble(text)
            : Double.NaN;
    if (!(value <= 1 && value >= (XtbmlDocument.isScale(contentCode, contentType) ? -1 : 0))) {
      throw new BadInputException(
          Labels.quote(text) + " is not a probability.",
          "Give a number from 0 to 1, with a decimal point.");
    }
    Double earlier;
    if (axes.equals(List.of("age"))) {
      earlier = part.byAge.put(whole(position, HIGHEST_AGE), value);
    } else if (axes.equals(List.of("age", "duration")) && outer < 0) {
      earlier = oneDuration.put(whole(position, HIGHEST_AGE), value);
    } else if (axes.equals(List.of("age", "duration"))) {
      earlier =
          XtbmlPart.row(part.select, outer)
              .put(whole(position, HIGHEST_AGE) + (firstDuration == 0 ? 1 : 0), value);
    } else if (axes.equals(List.of("age", "year")) && outer >= 0) {
      earlier = XtbmlPart.row(part.byYear, outer).put(whole(position, LAST_YEAR), value);
    } else if (axes.equals(List.of("year", "age")) && outer >= 0) {
      earlier = XtbmlPart.row(part.byYear, whole(position, HIGHEST_AGE)).put(outer, value);
    } else {
      throw new BadInputException(
          "the table has the axes " + axes + ".",
          "A base table or a scale is by Age, by Age and Duration, or by Age and Year.");
    }
    if (earlier != null) {
      throw new BadInputException(
          "the value at " + Labels.quote(position) + " stands twice.",
          "Give each value once in a table.");
    }
  }
}
