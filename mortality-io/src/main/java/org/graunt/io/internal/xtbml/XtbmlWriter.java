package org.graunt.io.internal.xtbml;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.graunt.api.Span;
import org.graunt.io.internal.text.Labels;

/** Writes XTbML, with the elements that the Society of Actuaries' own files have. */
public final class XtbmlWriter {
  private static final MathContext DIGITS = new MathContext(12);

  private final XMLStreamWriter xml;
  private final String name;
  private int depth;

  private XtbmlWriter(XMLStreamWriter xml, String name) {
    this.xml = xml;
    this.name = Labels.printable(name);
  }

  public static void write(XtbmlDocument content, OutputStream out) {
    try {
      new XtbmlWriter(
              XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8"),
              content.name())
          .document(content);
    } catch (XMLStreamException e) {
      throw new UncheckedIOException(new IOException(e.getMessage(), e));
    }
  }

  private void document(XtbmlDocument content) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    open("XTbML");
    open("ContentClassification");
    leaf("TableIdentity", "0");
    leaf("ProviderDomain", "graunt");
    leaf("ProviderName", "Graunt");
    leaf("TableReference", "Written by Graunt");
    leaf("ContentType", content.contentType(), "tc", content.contentCode());
    leaf("TableName", name);
    leaf(
        "TableDescription",
        name
            + content
                .sex()
                .filter(sex -> XtbmlContent.sexIn(List.of(name)).isEmpty())
                .map(sex -> ", " + sex)
                .orElse(""));
    leaf(
        "Comments",
        "Values have 12 significant digits."
            + content
                .years()
                .filter(years -> content.isScale())
                .map(years -> " The rates of " + years.last() + " hold in later years.")
                .orElse(""));
    if (content.isScale()) {
      leaf("KeyWord", "Generational");
      leaf("KeyWord", "Projection Scale");
    }
    close();
    grid(content.select(), "Duration");
    grid(content.byYear(), "Year");
    if (!content.byAge().isEmpty()) {
      startTable(content.byAge().firstKey(), content.byAge().lastKey());
      close();
      open("Values");
      values(content.byAge());
      close();
      close();
    }
    close();
    xml.writeCharacters("\n");
    xml.flush();
  }

  private void grid(NavigableMap<Integer, NavigableMap<Integer, Double>> grid, String secondAxis)
      throws XMLStreamException {
    if (grid.isEmpty()) {
      return;
    }
    Span second = XtbmlDocument.secondAxis(grid);
    startTable(grid.firstKey(), grid.lastKey());
    axis(secondAxis, "2", "Ordinal Date", second.first(), second.last());
    close();
    open("Values");
    for (Map.Entry<Integer, NavigableMap<Integer, Double>> row : grid.entrySet()) {
      open("Axis");
      xml.writeAttribute("t", row.getKey().toString());
      values(row.getValue());
      close();
    }
    close();
    close();
  }

  /** Leaves the table and its metadata open. */
  private void startTable(int firstAge, int lastAge) throws XMLStreamException {
    open("Table");
    open("MetaData");
    leaf("ScalingFactor", "0");
    leaf("DataType", "Floating Point", "tc", "2");
    leaf("Nation", "Unknown", "tc", "0");
    leaf("TableDescription", name);
    axis("Age", "3", "Age", firstAge, lastAge);
  }

  private void axis(String id, String typeCode, String type, int first, int last)
      throws XMLStreamException {
    open("AxisDef");
    xml.writeAttribute("id", id);
    leaf("ScaleType", type, "tc", typeCode);
    leaf("AxisName", id);
    leaf("MinScaleValue", Integer.toString(first));
    leaf("MaxScaleValue", Integer.toString(last));
    leaf("Increment", "1");
    close();
  }

  private void values(Map<Integer, Double> row) throws XMLStreamException {
    open("Axis");
    for (Map.Entry<Integer, Double> cell : row.entrySet()) {
      String text =
          cell.getValue().isNaN()
              ? ""
              : BigDecimal.valueOf(cell.getValue())
                  .round(DIGITS)
                  .stripTrailingZeros()
                  .toPlainString();
      leaf("Y", text, "t", cell.getKey().toString());
    }
    close();
  }

  private void leaf(String element, String text, String... attribute) throws XMLStreamException {
    open(element);
    if (attribute.length > 0) {
      xml.writeAttribute(attribute[0], attribute[1]);
    }
    xml.writeCharacters(text);
    xml.writeEndElement();
    depth--;
  }

  private void open(String element) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth++));
    xml.writeStartElement(element);
  }

  private void close() throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(--depth));
    xml.writeEndElement();
  }
}
