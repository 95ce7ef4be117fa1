package org.graunt.io.internal.text;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class HeldTextTest {
  private static void read(String part, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    new HeldText("book.xlsx", part, 100).add(bytes, 0, bytes.length);
  }

  @Test
  void aSheetIsHeldRowByRowAndTheStringsWhole() {
    String rows = "<row><c>1</c></row>".repeat(50);
    read("xl/worksheets/sheet1.xml", rows);
    read("xl/media/image1.png", "x".repeat(500));
    assertThatThrownBy(() -> read("xl/worksheets/sheet1.xml", rows + "x".repeat(101)))
        .hasMessageContainingAll("book.xlsx", "one row");
    assertThatThrownBy(() -> read("xl/sharedStrings.xml", rows))
        .hasMessageContaining("its strings");
  }
}
