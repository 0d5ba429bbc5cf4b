package org.equidyn.formats.sbml;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.equidyn.core.AllowedLevels;
import org.equidyn.core.Effect;
import org.equidyn.core.Label;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.formats.io.Cautions;
import org.equidyn.formats.io.EffectWords;
import org.equidyn.formats.io.Refusals;
import org.equidyn.formats.xml.SignWords;
import org.equidyn.formats.xml.XmlElement;

/**
 * An edge's label as an input's {@code sign} and, where that says too little, our annotation. AEON's attribute {@code
 * essential} is read, but is not valid SBML. Without it, AEON takes an input to have an effect if a term names it, or if
 * there is no {@code functionTerm}; so it is written only where that would be wrong.
 */
final class InputLabels {
    private static final String NO_EFFECT_ALLOWED = "nothing";
    private static final Set<String> SIGNS = Set.of("positive", "negative", "dual", "unknown");

    private final Network network;
    /** AEON reads only Boolean networks. */
    private final boolean forAeon;

    private final Function<Regulation, Label> shown;
    private final List<String> inessential = new ArrayList<>();

    /** A writer of a network's labels. */
    InputLabels(Network network, Consumer<String> warnings) {
        this.network = network;
        forAeon = network.graph().components().stream().allMatch(component -> component.maxLevel() == 1);
        shown = forAeon ? Cautions.widenContradicted(network, warnings) : Regulation::label;
    }

    static Label read(XmlElement input) {
        for (XmlElement own : Qual.annotations(input)) {
            if (own.has("effects")) {
                return Label.of(own.words("effects").stream()
                        .filter(word -> !word.equals(NO_EFFECT_ALLOWED))
                        .map(word -> EffectWords.named(word, own::error))
                        .toArray(Effect[]::new));
            }
        }
        return ofAttributes(input);
    }

    /** The label of an edge that is listed twice: it has a sign only if both agree on it. */
    static Label merge(Label first, Label second) {
        if (first.equals(second)) {
            return first;
        }
        boolean sameSign = first.with(Effect.NONE).equals(second.with(Effect.NONE));
        Label merged = sameSign ? first.with(Effect.NONE) : Label.ANY;
        return first.allows(Effect.NONE) || second.allows(Effect.NONE) ? merged : merged.without(Effect.NONE);
    }

    /** Makes an input say an edge's label, keeping a sign that already does. */
    void write(Regulation edge, XmlElement input) {
        Label label = edge.label();
        Label wide = shown.apply(edge);
        String sign = input.attribute("sign");
        if (!SIGNS.contains(sign) || !SignWords.label(sign).equals(wide.with(Effect.NONE))) {
            input.set("qual:sign", SignWords.word(wide));
        }
        input.unset("essential");
        AllowedLevels allowed = network.allowed(network.graph().indexOf(edge.target()));
        if (forAeon
                && wide.allows(Effect.NONE)
                && (!allowed.isFixed() || allowed.sets().size() == 1)) {
            input.set("essential", false);
            inessential.add(edge.source() + " -> " + edge.target());
        }
        String effects = label.effects().stream().map(Effect::toString).collect(Collectors.joining(" "));
        String exact = effects.isEmpty() ? NO_EFFECT_ALLOWED : effects;
        Qual.annotate(input, "effects", ofAttributes(input).equals(label) ? "" : exact);
    }

    void warnOfInvalid(Consumer<String> warnings) {
        Refusals.warnIfAny(
                warnings,
                "essential=\"false\" is not valid SBML, but without it AEON would ask these edges for an effect",
                inessential);
    }

    private static Label ofAttributes(XmlElement input) {
        Label signed = SignWords.label(input.attribute("sign"));
        return input.flag("essential") ? signed.without(Effect.NONE) : signed;
    }
}
