package org.graunt.core.closure;

import java.util.Optional;
import java.util.OptionalInt;
import org.graunt.api.Span;

/** The ages that the user chose for a closure. What is absent follows from the data. */
record AgeChoice(Optional<Span> fit, OptionalInt from, int lastAge, int blend) {}
