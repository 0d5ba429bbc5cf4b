package org.equidyn.formats.maboss;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.equidyn.core.text.Cursor;
import org.equidyn.formats.io.FreeText;
import org.equidyn.formats.io.Refusals;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.logic.Arithmetic;
import org.equidyn.formats.logic.Copies;

/** The {@code $parameters} of a network: those of the {@code .cfg} file beside it, and what is assumed of the others. */
final class Settings {
    private final Map<String, Rates.Cases> values = new HashMap<>();
    private final Set<String> assumedPositive = new LinkedHashSet<>();
    private final Set<String> assumedOff = new LinkedHashSet<>();
    private final Source source;
    private final Copies copies = new Copies();

    Settings(Source source) {
        this.source = source;
        source.companion("cfg").ifPresent(file -> {
            FreeText text = new FreeText(file);
            text.read(() -> read(text.in()));
            source.warn(0, "the $parameters are taken from " + file.name());
        });
    }

    /** Everything else in the file is about initial states and the simulation. */
    private void read(Cursor in) {
        while (!in.atEnd()) {
            if (in.accept("$")) {
                String name = in.name();
                in.expect("=");
                values.put(
                        name,
                        Rates.GRAMMAR
                                .parse(
                                        in,
                                        new Rates(copies),
                                        (at, rates) ->
                                                rates.push(constant(at).orElseThrow(() -> at.expected("a number"))))
                                .pop());
                in.expect(";");
            } else {
                in.word(c -> c != ';');
                in.accept(";");
            }
        }
    }

    /** Reads a number, a truth value or a parameter, if one comes next. */
    Optional<Rates.Cases> constant(Cursor in) {
        if (in.accept("$")) {
            String name = in.name();
            return Optional.of(values.computeIfAbsent(name, this::assume));
        } else if (in.accept("true", true)) {
            return Optional.of(Rates.Cases.of(1));
        } else if (in.accept("false", true)) {
            return Optional.of(Rates.Cases.of(0));
        }
        return Arithmetic.number(in).map(number -> Rates.Cases.of(number.doubleValue()));
    }

    /** pyMaBoSS calls the switches of its mutants Low_X and High_X. */
    private Rates.Cases assume(String name) {
        boolean mutant = name.startsWith("Low_") || name.startsWith("High_");
        (mutant ? assumedOff : assumedPositive).add("$" + name);
        return Rates.Cases.of(mutant ? 0 : Rates.SOME_POSITIVE);
    }

    void warnOfAssumptions() {
        if (!assumedPositive.isEmpty()) {
            source.warn(
                    0,
                    "no .cfg file gives these rates, so they are taken to be positive: "
                            + Refusals.some(List.copyOf(assumedPositive)));
        }
        if (!assumedOff.isEmpty()) {
            source.warn(
                    0,
                    "no .cfg file gives these switches of mutants, so they are taken to be off: "
                            + Refusals.some(List.copyOf(assumedOff)));
        }
    }
}
