package org.graunt.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Rates;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.testkit.SharedData;
import org.junit.jupiter.api.Test;

class ActuarialTableTest extends Samples {
  private static final String SELECT_AND_ULTIMATE =
      """
      \ufeff<?xml version="1.0" encoding="utf-8"?>
      <XTbML><ContentClassification><ContentType tc="4">Insured</ContentType><TableName>Synthetic &amp; small</TableName></ContentClassification>
      <Table><MetaData><AxisDef id="Age"/><AxisDef id="Duration"><MinScaleValue>1</MinScaleValue></AxisDef></MetaData>
      <Values><Axis t="60"><Axis><Y t="1">0.005</Y><Y t="2">0.008</Y></Axis></Axis><Axis t="61"><Axis><Y t="1"></Y></Axis></Axis></Values></Table>
      <Table><MetaData><AxisDef id="Age"/></MetaData>
      <Values><Axis><Y t="60">0.01</Y><Y t="61">0.02</Y><Y t="62">0.5</Y><Y t="63">1</Y></Axis></Values></Table></XTbML>
      """;

  private static Rates rates(int year, double... q) {
    return Rates.of(
        year,
        new Axes(List.of("all"), AgeBand.singles(60, 59 + q.length)),
        (cause, age) -> -Math.log1p(-q[age]));
  }

  private ActuarialTable rewritten(ActuarialTable table) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    table.write(out);
    return ActuarialTable.read(file("again.xml", out.toByteArray()));
  }

  @Test
  void selectValuesRunIntoUltimateOnesAndSurviveWriting() {
    ActuarialTable table = rewritten(ActuarialTable.read(file("t.xml", SELECT_AND_ULTIMATE)));
    assertThat(table.name()).isEqualTo("Synthetic & small");
    assertThat(IntStream.rangeClosed(1, 3).mapToDouble(duration -> table.selectValue(60, duration)))
        .containsExactly(0.005, 0.008, 0.5);
    assertThat(table.selectValue(61, 1)).isNaN();
  }

  @Test
  void improvementsScaleEachAttainedAgeAndLeaveCertainDeath() {
    ActuarialTable table =
        ActuarialTable.read(file("t.xml", SELECT_AND_ULTIMATE))
            .improved(rates(2020, 0.1, 0.2), rates(2030, 0.09, 0.1));
    assertThat(IntStream.rangeClosed(60, 63).mapToDouble(table::value).toArray())
        .containsExactly(new double[] {0.009, 0.01, 0.25, 1}, within(1e-14));
    assertThat(table.selectValue(60, 2)).isCloseTo(0.004, within(1e-14));
  }

  @Test
  void projectedRatesBecomeProbabilitiesByAgeAndYear() {
    ActuarialTable table =
        rewritten(
            ActuarialTable.of("<q>", List.of(rates(2020, 0.1, 0.2), rates(2021, 0.09, 0.18))));
    assertThat(table.years()).contains(new Span(2020, 2021));
    assertThat(table.value(61, 2021)).isEqualTo(0.18);
    assertThatThrownBy(table::requireBaseTable).hasMessageContaining("not a base table");
  }

  @Test
  void entitiesAndImpossibleValuesAreRefused() {
    String entity =
        "<!DOCTYPE XTbML [<!ENTITY name SYSTEM \""
            + file("other.txt", "text").toUri()
            + "\">]><XTbML>&name;</XTbML>";
    assertThatThrownBy(() -> ActuarialTable.read(file("e.xml", entity)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("DOCTYPE");
    assertThatThrownBy(
            () -> ActuarialTable.read(file("v.xml", SELECT_AND_ULTIMATE.replace("0.5", "5"))))
        .hasMessageContaining("line 6: '5'");
    assertThatThrownBy(
            () -> ActuarialTable.read(file("c.xml", SELECT_AND_ULTIMATE.substring(0, 300))))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void publishedTablesHaveTheirShapes() {
    assertThat(ActuarialTable.read(SharedData.file("native/xtbml/t2581.xml")).value(0))
        .isEqualTo(0.001783);
    assertThat(ActuarialTable.read(SharedData.file("native/xtbml/t3287.xml")).selectPeriod())
        .isEqualTo(25);
    ActuarialTable scale = ActuarialTable.read(SharedData.file("native/xtbml/t3610.xml"));
    assertThat(scale.isImprovementScale()).isTrue();
    assertThat(scale.value(20, 1951)).isEqualTo(-0.0149);
  }

  private static String ultimate(String description, String cells) {
    return "<Table><MetaData><TableDescription>"
        + description
        + "</TableDescription><AxisDef id='Age'/></MetaData><Values><Axis>"
        + cells
        + "</Axis></Values></Table>";
  }

  private Path xtbml(String type, String name, String tables) {
    return file(
        "x.xml",
        "<XTbML><ContentType>"
            + type
            + "</ContentType><TableName>"
            + name
            + "</TableName>"
            + tables
            + "</XTbML>");
  }

  @Test
  void theSexComesFromTheNameOrElseTheDescription() {
    String table = ultimate("Pensioners - Females by amounts", "<Y t='60'>0.01</Y>");
    assertThat(rewritten(ActuarialTable.read(xtbml("", "X1PFA", table))).sex())
        .contains(Sex.FEMALE);
    assertThat(ActuarialTable.read(xtbml("", "Males", table)).sex()).contains(Sex.MALE);
    assertThat(ActuarialTable.read(xtbml("", "Blend, 80% Male", table)).sex()).isEmpty();
  }

  @Test
  void lapsesAndFiveYearProbabilitiesAreNoBaseTables() {
    String yearly = ultimate("", "<Y t='60'>0.01</Y><Y t='61'>0.02</Y>");
    assertThatThrownBy(
            ActuarialTable.read(xtbml("Termination Voluntary", "L", yearly))::requireBaseTable)
        .hasMessageContaining("Termination Voluntary");
    assertThatThrownBy(
            ActuarialTable.read(xtbml("CSO / CET", "Selection Factors", yearly))::requireBaseTable)
        .hasMessageContaining("factors");
    assertThatThrownBy(
            ActuarialTable.read(xtbml("", "A", yearly.replace("61", "65")))::requireBaseTable)
        .hasMessageContaining("abridged");
  }

  @Test
  void aKeyChoosesOneOfSeveralTables() {
    Path file =
        xtbml(
            "",
            "Set",
            ultimate("Employee-Male", "<Y t='60'>0.01</Y>")
                + ultimate("Healthy Annuitant-Female", "<Y t='60'>0.02</Y>"));
    assertThatThrownBy(() -> ActuarialTable.read(file))
        .hasMessageContaining("2 is 'Healthy Annuitant-Female'");
    assertThat(ActuarialTable.read(file, "male").value(60)).isEqualTo(0.01);
    assertThat(ActuarialTable.read(file, "2").sex()).contains(Sex.FEMALE);
    assertThatThrownBy(() -> ActuarialTable.read(file, "disabled")).hasMessageContaining("none");
  }

  @Test
  void aClosedTableEndsInCertainDeath() {
    ActuarialTable table = ActuarialTable.of("q", List.of(rates(2020, 0.1, 0.2))).closed();
    assertThat(table.value(61, 2020)).isEqualTo(1);
    assertThat(table.value(60, 2020)).isCloseTo(0.1, within(1e-14));
  }

  @Test
  void anUltimateTableMayDeclareOneDuration() {
    ActuarialTable amc00 = ActuarialTable.read(SharedData.file("native/xtbml/t2319.xml"));
    amc00.requireBaseTable();
    assertThat(amc00.selectPeriod()).isEqualTo(2);
    assertThat(amc00.selectValue(17, 3)).isEqualTo(0.000462);
    assertThat(amc00.sex()).contains(Sex.MALE);
  }
}
