package org.equidyn.formats.io;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.equidyn.core.Effect;
import org.equidyn.core.Label;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;

/** What the tools that read our files would get wrong, and what a writer does about it. */
public final class Cautions {
    /** GINsim and bioLQM keep a level in one digit. */
    private static final int HIGHEST_SAFE_LEVEL = 9;

    private Cautions() {}

    /** Warns of levels that GINsim and bioLQM misread. */
    public static void warnOfHighLevels(Network network, Consumer<String> warnings) {
        Refusals.warnIfAny(
                warnings,
                "GINsim and bioLQM misread levels above " + HIGHEST_SAFE_LEVEL + ", which these components have",
                Refusals.names(network, v -> network.graph().component(v).maxLevel() > HIGHEST_SAFE_LEVEL));
    }

    /** AEON refuses a rule that breaks a label. Gives each edge's label, widened to the effect that it has, and warns. */
    public static Function<Regulation, Label> widenContradicted(Network network, Consumer<String> warnings) {
        Map<Regulation, Effect> effects = network.contradictions();
        Refusals.warnIfAny(
                warnings,
                "the rules contradict these labels, which AEON would refuse, so they are widened",
                effects.keySet().stream().map(Refusals::labelled).toList());
        return edge -> effects.containsKey(edge) ? edge.label().with(effects.get(edge)) : edge.label();
    }
}
