package org.graunt.workbench;

import java.util.Map;
import java.util.function.Supplier;

/**
 * A study that an empty workbench offers.
 *
 * @param study its YAML, which names each file without a folder
 * @param files gives the text of each file by its name, once the example is chosen
 */
public record Example(String title, String study, Supplier<Map<String, String>> files) {}
