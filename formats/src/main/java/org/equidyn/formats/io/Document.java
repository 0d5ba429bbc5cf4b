package org.equidyn.formats.io;

import org.equidyn.core.Network;
import org.jspecify.annotations.Nullable;

/**
 * What a reader gives and a writer takes.
 *
 * @param network the network
 * @param origin what the reader kept of the file for the writer of the same format; it is never changed
 */
public record Document(Network network, @Nullable Object origin) {
    /** A network and nothing else. */
    public Document(Network network) {
        this(network, null);
    }
}
