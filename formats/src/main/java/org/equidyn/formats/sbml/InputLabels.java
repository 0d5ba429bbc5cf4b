package org.equidyn.formats.sbml;

import java.util.stream.Collectors;
import org.equidyn.core.Effect;
import org.equidyn.core.Label;
import org.equidyn.formats.io.Effects;
import org.equidyn.formats.xml.Signs;
import org.equidyn.formats.xml.XmlElement;

/** An edge's label as an input's {@code sign}, AEON's {@code essential} and, for any other label, our annotation. */
final class InputLabels {
    private static final String NO_EFFECT_ALLOWED = "nothing";

    private InputLabels() {}

    static Label read(XmlElement input) {
        for (XmlElement own : Qual.annotations(input)) {
            if (own.has("effects")) {
                return Label.of(own.words("effects").stream()
                        .filter(word -> !word.equals(NO_EFFECT_ALLOWED))
                        .map(word -> effect(word, own))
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

    /** Makes an input say a label, keeping those of its attributes that already do. */
    static void write(Label label, XmlElement input) {
        if (!input.has("sign")
                || input.attribute("sign").equals("mixed")
                || !ofAttributes(input).equals(label)) {
            input.set("qual:sign", Signs.word(label)).unset("essential");
            if (!label.allows(Effect.NONE)) {
                input.set("essential", true);
            }
        }
        String effects = label.effects().stream().map(Effect::toString).collect(Collectors.joining(" "));
        String exact = effects.isEmpty() ? NO_EFFECT_ALLOWED : effects;
        Qual.annotate(input, "effects", ofAttributes(input).equals(label) ? "" : exact);
    }

    private static Label ofAttributes(XmlElement input) {
        Label signed = Signs.label(input.attribute("sign"));
        return input.flag("essential") ? signed.without(Effect.NONE) : signed;
    }

    private static Effect effect(String word, XmlElement own) {
        return Effects.named(word).orElseThrow(() -> own.place().error(Effects.unknown(word)));
    }
}
