package org.equidyn.formats.io;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.equidyn.core.Effect;
import org.equidyn.core.names.Names;

/** The words for effects. */
public final class EffectWords {
    private EffectWords() {}

    /** The effect that a word stands for. */
    public static Optional<Effect> named(String word) {
        return Arrays.stream(Effect.values())
                .filter(effect -> effect.toString().equalsIgnoreCase(word.strip()))
                .findFirst();
    }

    /** The message for a word that stands for none. */
    public static String unknown(String word) {
        List<String> words =
                Arrays.stream(Effect.values()).map(Effect::toString).toList();
        String suggestion = Names.suggestion(word, words);
        return "unknown effect " + Names.shorten(word)
                + (suggestion.isEmpty() ? "; the effects are " + String.join(", ", words) : suggestion);
    }
}
