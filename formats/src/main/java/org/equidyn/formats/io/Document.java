package org.equidyn.formats.io;

import java.util.Map;
import org.equidyn.core.Network;
import org.jspecify.annotations.Nullable;

/**
 * What a reader gives and a writer takes.
 *
 * @param network the network
 * @param origin what the reader kept of the file for the writer of the same format; it is never changed
 * @param titles the names that the file gives some components besides their ids, by id
 * @param properties what the file asks of the dynamics, as the text of a property file
 */
public record Document(Network network, @Nullable Object origin, Map<String, String> titles, String properties) {
    /** A network without properties. */
    public Document(Network network, @Nullable Object origin, Map<String, String> titles) {
        this(network, origin, titles, "");
    }

    /** A network whose components have no second name. */
    public Document(Network network, @Nullable Object origin) {
        this(network, origin, Map.of());
    }

    /** A network and nothing else. */
    public Document(Network network) {
        this(network, null);
    }
}
