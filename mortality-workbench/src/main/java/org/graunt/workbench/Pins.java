package org.graunt.workbench;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;

/** The results that the user has set aside to compare others with. Threads may share it. */
final class Pins {
  /** A chart has colours for no more. */
  private static final int MOST = 5;

  private final Map<Integer, ObjectNode> pins = new LinkedHashMap<>();
  private int count;

  /** Pins one scenario of some results, under a name or else under that of their model. */
  synchronized void add(String name, String scenario, Outcome outcome) {
    if (pins.size() == MOST) {
      throw new Refusal(Refusal.CONFLICT, "There can be " + MOST + " pins. Remove one first.");
    }
    count++;
    String model = outcome.results().study().get("model.name").orElse("bases");
    String label =
        name.isBlank()
            ? model + (scenario.equals("baseline") ? "" : ", " + scenario)
            : name.strip();
    pins.put(
        count,
        Json.object()
            .put("id", count)
            .put("name", count + ". " + label)
            .put("scenario", scenario)
            .put("text", outcome.text())
            .putRawValue("data", Outcome.brief(outcome.results())));
  }

  synchronized void remove(int id) {
    pins.remove(id);
  }

  synchronized ObjectNode all() {
    ObjectNode all = Json.object();
    all.putArray("pins").addAll(pins.values());
    return all;
  }
}
