package org.graunt.study.internal.lives;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.graunt.io.internal.table.TableReader;
import org.graunt.io.internal.text.Labels;

/** Reads whether a spell ended in death. A word that it does not know is refused. */
final class Statuses {
  private static final Set<String> DEAD =
      words("dead died death deceased d 1 true t yes y decede deces verstorben tod overleden");
  private static final Set<String> ALIVE =
      words(
          "alive living live a 0 false f no n censored censor active inforce inpayment current"
              + " survived survivor withdrawn withdrawal withdrew w lapsed lapse surrendered"
              + " surrender matured maturity cancelled canceled terminated transferred"
              + " transfer transferout transferredout left leaver retired retirement pensioner"
              + " deferred commuted emigrated lost losttofollowup endofstudy exited");

  private final Map<String, Boolean> known = new HashMap<>();

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }

  boolean isDeath(TableReader rows, int column) {
    Boolean dead = known.get(rows.raw(column));
    if (dead == null) {
      String word = rows.raw(column).replaceFirst("^([01])[.,]0+$", "$1");
      String key = word.startsWith("-") ? word : Labels.key(word);
      if (!DEAD.contains(key) && !ALIVE.contains(key)) {
        throw rows.badCell(
            column,
            "does not say whether the life died",
            "Write dead, alive or withdrawn, or 1 for a death and 0 otherwise.");
      }
      dead = DEAD.contains(key);
      known.put(rows.raw(column), dead);
    }
    return dead;
  }
}
