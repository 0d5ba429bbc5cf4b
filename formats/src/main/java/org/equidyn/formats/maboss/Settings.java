package org.equidyn.formats.maboss;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.names.Names;
import org.equidyn.core.text.Cursor;
import org.equidyn.formats.io.FreeText;
import org.equidyn.formats.io.Refusals;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.logic.Arithmetic;
import org.equidyn.formats.logic.Copies;
import org.jspecify.annotations.Nullable;

/** The {@code $parameters} of a network: those of the {@code .cfg} file beside it, and what is assumed of the others. */
final class Settings {
    private final Set<String> assumedPositive = new LinkedHashSet<>();
    private final Set<String> assumedOff = new LinkedHashSet<>();
    private final Source source;
    private final Copies copies = new Copies();

    /** The parameters of each file that gives some, by its name. They are read when the first is needed. */
    private @Nullable Map<String, Map<String, Rates.Cases>> files;

    Settings(Source source) {
        this.source = source;
    }

    private Map<String, Map<String, Rates.Cases>> readFiles() {
        Map<String, Map<String, Rates.Cases>> read = new LinkedHashMap<>();
        for (Path path : source.file().map(CfgFiles::of).orElse(List.of())) {
            Source file = source.companion(path);
            FreeText text = new FreeText(file);
            Map<String, Rates.Cases> values = new HashMap<>();
            text.read(() -> read(text.in(), values));
            if (!values.isEmpty()) {
                read.put(file.name(), values);
            }
        }
        if (!read.isEmpty()) {
            source.warn(0, "the $parameters are taken from " + String.join(" and ", read.keySet()));
        }
        return read;
    }

    /** Everything else in the file is about initial states and the simulation. */
    private void read(Cursor in, Map<String, Rates.Cases> values) {
        while (!in.atEnd()) {
            if (in.accept("$")) {
                String name = in.name();
                in.expect("=");
                Function<String, Rates.Cases> earlier = other -> values.computeIfAbsent(other, this::assume);
                Consumer<Rates> operand =
                        rates -> rates.push(constant(in, earlier).orElseThrow(() -> in.expected("a number")));
                values.put(name, Rates.evaluate(in, copies, operand));
                in.expect(";");
            } else {
                in.word(c -> c != ';');
                in.accept(";");
            }
        }
    }

    /** Reads a number, a truth value or a parameter, if one comes next. */
    Optional<Rates.Cases> constant(Cursor in) {
        return constant(in, this::parameter);
    }

    private static Optional<Rates.Cases> constant(Cursor in, Function<String, Rates.Cases> parameters) {
        if (in.accept("$")) {
            return Optional.of(parameters.apply(in.name()));
        } else if (in.accept("true", true)) {
            return Optional.of(Rates.Cases.of(1));
        } else if (in.accept("false", true)) {
            return Optional.of(Rates.Cases.of(0));
        }
        return Arithmetic.number(in).map(number -> Rates.Cases.of(number.doubleValue()));
    }

    private Rates.Cases parameter(String name) {
        if (files == null) {
            files = readFiles();
        }
        List<Optional<Rates.Cases>> given = files.values().stream()
                .map(values -> Optional.ofNullable(values.get(name)))
                .distinct()
                .toList();
        if (given.size() > 1) {
            throw new BadInputException("several .cfg files fit this network, and differ in $" + Names.shorten(name)
                    + ": "
                    + Refusals.some(files.keySet().stream()
                            .map(file -> String.valueOf(Path.of(file).getFileName()))
                            .toList())
                    + "; copy the right one to the network's name, with .cfg as its extension");
        }
        return given.stream().flatMap(Optional::stream).findFirst().orElseGet(() -> assume(name));
    }

    /** pyMaBoSS calls the switches of its mutants Low_X and High_X. */
    private Rates.Cases assume(String name) {
        boolean mutant = name.startsWith("Low_") || name.startsWith("High_");
        (mutant ? assumedOff : assumedPositive).add("$" + name);
        return Rates.Cases.of(mutant ? 0 : Rates.SOME_POSITIVE);
    }

    void warnOfAssumptions() {
        source.warnIfAny("no .cfg file gives these rates, so they are taken to be positive", assumedPositive);
        source.warnIfAny("no .cfg file gives these switches of mutants, so they are taken to be off", assumedOff);
    }
}
