package org.equidyn.cli.io;

import java.util.List;
import java.util.Locale;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.names.Names;

/** The value of an option that takes one of a few words. */
public final class Choices {
    private Choices() {}

    /** The choice that the word names, in any case. A choice's name is its {@code toString}, with {@code -} for {@code _}. */
    public static <T> T pick(String option, String word, List<T> choices) {
        List<String> names = choices.stream().map(Choices::nameOf).toList();
        int place = names.indexOf(word.toLowerCase(Locale.ROOT));
        if (place < 0) {
            throw new BadInputException(
                    option + " takes " + String.join(", ", names) + ", not " + word + Names.suggestion(word, names));
        }
        return choices.get(place);
    }

    /** What the command line calls a choice. */
    public static String nameOf(Object choice) {
        return choice.toString().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
