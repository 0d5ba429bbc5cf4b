package org.equidyn.cli.space;

import org.equidyn.core.Effect;
import org.equidyn.core.Label;

/** The values of {@code --labels}. */
enum Labels {
    DECLARED,
    SIGNS,
    STRICT,
    NONE,
    OBSERVED;

    /** What becomes of a label, once the observed ones are in place. */
    Label apply(Label declared) {
        return switch (this) {
            case DECLARED, OBSERVED -> declared;
            case SIGNS -> declared.with(Effect.NONE);
            case STRICT -> declared.without(Effect.NONE);
            case NONE -> Label.ANY;
        };
    }
}
