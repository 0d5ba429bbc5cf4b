package org.equidyn.formats.xml;

import org.equidyn.core.Effect;
import org.equidyn.core.Label;

/** The words for an edge's sign in GINML and SBML. A sign does not promise that the edge has an effect. */
public final class SignWords {
    private SignWords() {}

    /** The label of a sign; {@code dual}, {@code unknown} and any other word allow every effect. */
    public static Label label(String sign) {
        if (sign.equalsIgnoreCase("positive")) {
            return Label.POSITIVE_OR_NONE;
        }
        return sign.equalsIgnoreCase("negative") ? Label.NEGATIVE_OR_NONE : Label.ANY;
    }

    /** The closest sign that allows all that a label does. */
    public static String word(Label label) {
        Label effects = label.without(Effect.NONE);
        if (effects.equals(Label.POSITIVE)) {
            return "positive";
        }
        if (effects.equals(Label.NEGATIVE)) {
            return "negative";
        }
        return effects.equals(Label.of(Effect.DUAL)) ? "dual" : "unknown";
    }
}
