package org.graunt.runner.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.graunt.api.BadInputException;
import org.graunt.study.Plugins;
import org.graunt.study.Study;
import org.graunt.study.StudyRunner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class KeyFlagsTest {
  private static Study study(String... args) {
    CommandSpec command = CommandSpec.create();
    KeyFlags.addAllTo(command, Plugins::none);
    new CommandLine(command).parseArgs(args);
    return KeyFlags.applied(command, parse(""));
  }

  private static Study parse(String text) {
    return StudyRunner.of(Plugins.none()).parse(text, Path.of(""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--jump-off~observed~--no-report~--save-fit | {jumpOff: observed, report: false, saveFit: true}",
        "--model~{name: apc} | {model: {name: apc}}",
        "--exclude-years~2020,2021~--exclude-years~1918 | {data: {excludeYears: [2020, 2021, 1918]}}",
        "--select~race=a~--select~race=b~--select~state=c | {data: {select: {race: [a, b], state: c}}}",
        "--causes~cancer | {data: {causes: cancer}}",
        "--causes~my #1.csv | {data: {causeMap: 'my #1.csv'}}",
        "--causes~lung: [C33.1] | {data: {causes: {lung: [C33.1]}}}",
      })
  void aFlagSetsItsKey(String line, String expected) {
    assertThat(study(line.split("~")).yaml()).isEqualTo(parse(expected).yaml());
  }

  @Test
  void aCommaBeforeASpaceStaysInAName() {
    Study study = study("--populations", "UK, Scotland,France");
    assertThat(study.get("data.populations.1")).contains("UK, Scotland");
    assertThat(study.get("data.populations.2")).contains("France");
  }

  @Test
  void aSingleValueCannotBeGivenTwice() {
    assertThatThrownBy(() -> study("--horizon=1", "--horizon=2"))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("--horizon: ");
  }
}
