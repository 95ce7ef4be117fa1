package org.graunt.core.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.Rates;
import org.graunt.api.spi.Index;
import org.graunt.api.spi.RateBlock;

/**
 * The first paths of one stratum and scenario, played again for a reader who pulls them. Only one
 * year of one block exists at a time, so what a frame holds is valid until the next is read.
 */
public final class Replay {
  private final UnitPaths unit;
  private final int track;

  /** One year of the {@code count} paths from {@code firstPath} on, which are numbered from 0. */
  public record Frame<T>(int year, int firstPath, int count, T values) {}

  /** Takes what is wanted from a block that has just moved on to a year. */
  private interface Reading<T> {
    T of(UnitPaths.Block block, int year);
  }

  Replay(UnitPaths unit, int track) {
    this.unit = unit;
    this.track = track;
  }

  /** Returns the indices that drive the stratum, in the order of {@link #indexValues}. */
  public List<Index> indices() {
    return unit.tracks().get(track).member().fit().decoder().indices();
  }

  /** Plays the indices, whose values are by index and path. */
  public Stream<Frame<double[][]>> indexValues(int paths) {
    return frames(paths, (block, year) -> block.rows().get(track));
  }

  /** Plays the rates. */
  public Stream<Frame<RateBlock>> rates(int paths) {
    Workspace space = unit.workspace(unit.tracks().get(track), unit.lanes());
    return frames(paths, (block, year) -> block.stages().get(track).rates(year, space));
  }

  private <T> Stream<Frame<T>> frames(int paths, Reading<T> reading) {
    int lanes = unit.lanes();
    List<UnitPaths.Block> blocks =
        IntStream.range(0, (paths - 1) / lanes + 1).mapToObj(unit::start).toList();
    return unit.years().stream()
        .boxed()
        .mapMulti(
            (year, reader) -> {
              for (int number = 0; number < blocks.size(); number++) {
                UnitPaths.Block block = blocks.get(number);
                block.advance().run();
                int first = number * lanes;
                int count = Math.min(lanes, paths - first);
                reader.accept(new Frame<>(year, first, count, reading.of(block, year)));
              }
            });
  }

  /** Returns one path's rates in each projected year. */
  List<Rates> path(int path) {
    UnitPaths.Block block = unit.start(path / unit.lanes());
    Workspace space = unit.workspace(unit.tracks().get(track), unit.lanes());
    List<Rates> years = new ArrayList<>();
    for (int year : unit.years().stream().toArray()) {
      block.advance().run();
      years.add(block.stages().get(track).rates(year, space).path(path % unit.lanes(), year));
    }
    return years;
  }
}
