package org.graunt.io.internal.wonder;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.graunt.api.AgeBand;
import org.graunt.io.internal.format.AgeLabel;

/** Puts the ages of a WONDER export in order, with a band for any that has no row at all. */
final class WonderAges {
  private final List<AgeBand> bands = new ArrayList<>();

  /** For each band its position on the axis, or -1. */
  private final List<Integer> positions = new ArrayList<>();

  private final int unknown;

  WonderAges(WonderExport export, WonderAxis axis) {
    List<AgeLabel> labels =
        IntStream.range(0, axis.size())
            .mapToObj(position -> Objects.requireNonNull(export.ages.get(axis.label(position))))
            .toList();
    unknown = labels.indexOf(AgeLabel.UNKNOWN);
    for (AgeLabel label :
        labels.stream()
            .filter(age -> age.first() >= 0)
            .sorted(Comparator.comparingInt(AgeLabel::first))
            .toList()) {
      int before = bands.isEmpty() ? label.first() - 1 : bands.get(bands.size() - 1).last();
      if (label.first() <= before) {
        throw export.table.error(
            "the ages " + bands.get(bands.size() - 1) + " and " + label + " overlap.",
            "Keep one set of age groups in a file.");
      }
      if (label.first() > before + 1 && !export.query.selectsAges()) {
        bands.add(new AgeBand(before + 1, label.first() - 1));
        positions.add(-1);
      }
      bands.add(label.band());
      positions.add(labels.indexOf(label));
    }
    if (bands.isEmpty()) {
      throw export.table.error(
          "no death in this WONDER export has a stated age.", "Export it again with all ages.");
    }
  }

  List<AgeBand> bands() {
    return Collections.unmodifiableList(bands);
  }

  /** Returns a run of cells in the order of a schedule, with a filler for the added bands. */
  double[] arrange(double[] cells, int start, double filler) {
    double[] values = new double[bands.size() + 1];
    for (int band = 0; band < bands.size(); band++) {
      values[band] = positions.get(band) < 0 ? filler : cells[start + positions.get(band)];
    }
    values[bands.size()] = unknown >= 0 && cells[start + unknown] > 0 ? cells[start + unknown] : 0;
    return values;
  }
}
