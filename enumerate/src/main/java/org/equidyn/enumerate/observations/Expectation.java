package org.equidyn.enumerate.observations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.names.Names;
import org.equidyn.core.text.Conditions;
import org.equidyn.enumerate.scan.Perturbation;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.enumerate.scan.Start;
import org.jspecify.annotations.Nullable;

/**
 * What an observation without a time claims of the stable states.
 *
 * @param start its cell of the column {@code start}, if that says something
 * @param expect the same for {@code expect}
 */
record Expectation(@Nullable TableCell start, @Nullable TableCell expect) {
    /** Some stable state looks like the observation. */
    static final Expectation DEFAULT = new Expectation(null, null);

    /** How many of the stable states look like the observation. */
    enum Kind {
        SOME,
        ALWAYS,
        NEVER
    }

    /** Of a row's cells at two places; -1 is that of a column that the table lacks. */
    static Expectation of(List<TableCell> cells, int start, int expect) {
        TableCell from = start < 0 || cells.get(start).isUnknown() ? null : cells.get(start);
        // "None" may be meant as never, so it is refused rather than taken for a blank.
        TableCell how = expect < 0
                        || (cells.get(expect).isUnknown()
                                && !cells.get(expect).folded().equals("none"))
                ? null
                : cells.get(expect);
        return new Expectation(withoutDash(from), withoutDash(how));
    }

    private static @Nullable TableCell withoutDash(@Nullable TableCell cell) {
        return cell == null || cell.text().equals("-") ? null : cell;
    }

    /** Refuses both cells, for an observation that has a time. */
    void refuseInSeries() {
        TableCell given = start != null ? start : expect;
        if (given != null) {
            throw given.error(
                    "stands beside a time, but a series takes neither 'start' nor 'expect'; leave the cell blank");
        }
    }

    Kind kind() {
        if (expect == null) {
            return Kind.SOME;
        }
        return switch (expect.folded()) {
            case "some" -> Kind.SOME;
            case "always" -> Kind.ALWAYS;
            case "never" -> Kind.NEVER;
            default -> throw expect.error("is none of 'some', 'always' and 'never'");
        };
    }

    /**
     * Checks the cells, and gives the properties under each perturbation, which overrides the start. With {@code R(C)} for
     * "a stable state that meets C is reached":
     *
     * <pre>
     *   some      R(row)
     *   never     not R(row)
     *   always    R(row), and not R(the row's inputs &amp; !(its other cells))
     * </pre>
     */
    Function<Perturbation, List<Property>> properties(Observation row, String name, RegulatoryGraph graph) {
        Kind kind = kind();
        Formula<LevelTest> condition = row.condition();
        Start from = start == null ? Start.ANYWHERE : parse(start, row, graph);
        Optional<Formula<LevelTest>> other = kind == Kind.ALWAYS ? differing(condition, graph) : Optional.empty();
        return under -> {
            Property some = reached(from, condition, under, graph).named(name);
            List<Property> all = new ArrayList<>(List.of(kind == Kind.NEVER ? some.not() : some));
            other.ifPresent(
                    unlike -> all.add(reached(from, unlike, under, graph).not().named(name + "-always")));
            return all;
        };
    }

    private static Start parse(TableCell cell, Observation row, RegulatoryGraph graph) {
        Start start;
        try {
            start = Start.parse(cell.text(), graph);
        } catch (BadInputException e) {
            throw cell.error("is no start such as 'A=1, *=0': " + e.reason());
        }
        List<LevelTest> given =
                start.condition(Perturbation.ofRanges(row.heldLevels(), graph)).atoms();
        for (Observation.Level level : row.levels()) {
            if (level.component().input()) {
                LevelSet levels = level.cell().levels(level.component());
                String input = level.component().name();
                if (given.stream()
                        .anyMatch(test -> test.component().equals(input)
                                && test.levels().and(levels).isEmpty())) {
                    throw cell.error("gives the input " + Names.shorten(input) + " another level than cell "
                            + level.cell().place() + ", but an input never changes");
                }
            }
        }
        return start;
    }

    /** The states that have a row's inputs and differ from it; empty if it gives nothing but inputs. */
    private static Optional<Formula<LevelTest>> differing(Formula<LevelTest> row, RegulatoryGraph graph) {
        Optional<Formula<LevelTest>> inputs = all(row.atoms().stream()
                .filter(test -> graph.component(test.component()).input()));
        return all(row.atoms().stream()
                        .filter(test -> !graph.component(test.component()).input()))
                .map(Formula::not)
                .map(unlike -> inputs.map(given -> given.and(unlike)).orElse(unlike));
    }

    private static Optional<Formula<LevelTest>> all(Stream<LevelTest> tests) {
        List<LevelTest> list = tests.toList();
        if (list.isEmpty()) {
            return Optional.empty();
        }
        Formula.Builder<LevelTest> all = new Formula.Builder<LevelTest>().atom(list.get(0));
        list.subList(1, list.size()).forEach(test -> all.atom(test).and());
        return Optional.of(all.build());
    }

    /** A stable state has a transition to itself, so the series also holds where the start is the end. */
    private static Property reached(Start from, Formula<LevelTest> end, Perturbation under, RegulatoryGraph graph) {
        Property property = from.isAnywhere()
                ? Property.stable(end, graph)
                : Property.series(
                        Conditions.print(from.condition(under), graph) + " ; stable: " + Conditions.print(end, graph),
                        graph);
        return property.holding(under);
    }
}
