package org.equidyn.formats.io;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.equidyn.core.Effect;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.names.Names;

/** The words for effects. */
public final class EffectWords {
    private EffectWords() {}

    /** The effect that a word stands for; {@code error} gives the refusal of any other word its place. */
    public static Effect named(String word, Function<String, BadInputException> error) {
        for (Effect effect : Effect.values()) {
            if (effect.toString().equalsIgnoreCase(word.strip())) {
                return effect;
            }
        }
        List<String> words =
                Arrays.stream(Effect.values()).map(Effect::toString).toList();
        String suggestion = Names.suggestion(word, words);
        throw error.apply("unknown effect " + Names.shorten(word)
                + (suggestion.isEmpty() ? "; the effects are " + String.join(", ", words) : suggestion));
    }
}
