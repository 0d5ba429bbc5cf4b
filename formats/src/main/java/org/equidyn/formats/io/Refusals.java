package org.equidyn.formats.io;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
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

    /** As {@link #ifAny}, but it only warns. */
    public static void warnIfAny(Consumer<String> warnings, String reason, Collection<String> culprits) {
        if (!culprits.isEmpty()) {
            warnings.accept(reason + ": " + some(culprits));
        }
    }

    /** The first few of a list, and how many more there are. */
    public static String some(Collection<String> names) {
        String shown = names.stream().limit(SHOWN).map(Names::shorten).collect(Collectors.joining(", "));
        return names.size() > SHOWN ? shown + " and " + (names.size() - SHOWN) + " more" : shown;
    }

    /** An edge with its label in place of its threshold. */
    public static String labelled(Regulation edge) {
        return edge.source() + " -> " + edge.target() + " " + edge.label();
    }

    /** The names of the components whose index passes a test. */
    public static List<String> names(Network network, IntPredicate test) {
        return IntStream.range(0, network.graph().size())
                .filter(test)
                .mapToObj(index -> network.graph().component(index).name())
                .toList();
    }
}
