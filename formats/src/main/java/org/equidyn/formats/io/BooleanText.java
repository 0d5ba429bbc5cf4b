package org.equidyn.formats.io;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.Network;
import org.equidyn.core.Rule;
import org.equidyn.core.text.FormulaPrinter;

/** What {@code .bnet} and {@code .aeon} share: Boolean levels, and names without quotes. */
public final class BooleanText {
    /** The test that a component is on. */
    private static final LevelSet ON = LevelSet.range(1, LevelSet.MAX_LEVEL);

    private BooleanText() {}

    /** The atom that a name stands for. */
    public static LevelTest on(String name) {
        return new LevelTest(name, ON);
    }

    /** The value of a word that spells a constant. */
    public static Optional<Boolean> constant(String word) {
        return switch (word) {
            case "1", "true", "True", "TRUE" -> Optional.of(true);
            case "0", "false", "False", "FALSE" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    /** The rules that give 1 where a condition holds and 0 elsewhere. */
    public static List<Rule> rules(Formula<LevelTest> condition, int line) {
        return List.of(
                new Rule(LevelSet.of(1), condition, line), new Rule(LevelSet.of(0), Formula.constant(true), line));
    }

    /** A formula from the {@link org.equidyn.formats.rules.Synthesizer} as text. */
    public static String print(Formula<LevelTest> formula, String truth, String falsity) {
        return FormulaPrinter.print(
                formula, test -> (test.levels().contains(1) ? "" : "!") + test.component(), truth, falsity);
    }

    /** Refuses a network with more than two levels, or a requirement. */
    public static void checkFits(Network network, String format) {
        Refusals.ifAny(
                format + " holds only Boolean components, and these have more levels",
                Refusals.names(
                        network, index -> network.graph().component(index).maxLevel() > 1));
        Refusals.ifAny(
                format + " cannot hold the requirements on",
                Refusals.names(
                        network,
                        index -> !network.requirements(index).isEmpty()
                                && !network.allowed(index).isFixed()));
    }

    /** Warns of the requirements on fixed components, which are left out. */
    public static void warnOfRequirements(Network network, String format, Consumer<String> warnings) {
        Refusals.warnIfAny(
                warnings,
                format + " has no requirements; left out are those on",
                Refusals.names(network, index -> !network.requirements(index).isEmpty()));
    }
}
