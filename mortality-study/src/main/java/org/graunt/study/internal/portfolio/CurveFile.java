package org.graunt.study.internal.portfolio;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.graunt.api.BadInputException;
import org.graunt.core.valuation.Interest;
import org.graunt.io.internal.table.TableReader;
import org.graunt.study.internal.cells.Shares;

/** Reads a yield curve: a table of maturities in years, and their yearly compounded spot rates. */
final class CurveFile {
  private static final String[] MATURITY = {"maturity", "term", "tenor", "years", "year"};
  private static final String[] RATE = {"rate", "spot rate", "spot", "interest", "yield"};

  private CurveFile() {}

  static Interest read(Path file, Consumer<String> warnings) {
    try (TableReader rows =
        TableReader.open(file, header -> header.find(MATURITY) >= 0 && header.find(RATE) >= 0)) {
      int maturities = rows.require(MATURITY);
      int rates = rows.require(RATE);
      Interest curve = null;
      while (rows.next()) {
        double maturity = rows.number(maturities);
        double rate = Shares.read(rows, rates);
        if (Double.isNaN(maturity + rate)) {
          throw rows.error("the maturity or the rate is missing.", "Give both, or remove the row.");
        }
        try {
          curve = curve == null ? Interest.spot(maturity, rate) : curve.andSpot(maturity, rate);
        } catch (BadInputException e) {
          throw e.at(rows.place());
        }
      }
      rows.warnings().forEach(warnings);
      if (curve == null) {
        throw new BadInputException("the curve is empty.", "Give a row for each maturity.")
            .at(file.toString());
      }
      return curve;
    }
  }
}
