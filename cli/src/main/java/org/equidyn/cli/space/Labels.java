package org.equidyn.cli.space;

import org.equidyn.core.Effect;
import org.equidyn.core.Label;

/** The values of {@code --labels}. */
enum Labels {
    DECLARED,
    SIGNS,
    STRICT,
    NONE;

    Label apply(Label declared) {
        return switch (this) {
            case DECLARED -> declared;
            case SIGNS -> declared.with(Effect.NONE);
            case STRICT -> declared.without(Effect.NONE);
            case NONE -> Label.ANY;
        };
    }
}
