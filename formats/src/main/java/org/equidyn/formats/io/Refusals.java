package org.equidyn.formats.io;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equidyn.core.Network;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.names.Names;

/** How a writer says what does not fit. */
public final class Refusals {
    private static final int SHOWN = 5;

    private Refusals() {}

    /** Refuses to write, with a reason and the first few culprits, unless there are none. */
    public static void ifAny(String reason, List<String> culprits) {
        if (!culprits.isEmpty()) {
            throw new BadInputException(reason + ": " + some(culprits));
        }
    }

    /** The first few of a list, and how many more there are. */
    public static String some(List<String> names) {
        String shown = names.stream().limit(SHOWN).map(Names::shorten).collect(Collectors.joining(", "));
        return names.size() > SHOWN ? shown + " and " + (names.size() - SHOWN) + " more" : shown;
    }

    /** The names of the components whose index passes a test. */
    public static List<String> names(Network network, IntPredicate test) {
        return IntStream.range(0, network.graph().size())
                .filter(test)
                .mapToObj(index -> network.graph().component(index).name())
                .toList();
    }
}
