package org.equidyn.cli.io;

import java.util.List;
import org.equidyn.core.UpdateScheme;
import picocli.CommandLine.Option;

/** {@code --update}: how the components' steps make transitions. */
public final class UpdateOption {
    @Option(
            names = "--update",
            paramLabel = "SCHEME",
            description = "async: one component steps at a time (default); sync: all step at once.")
    private String update = "async";

    /** The scheme's name: async or sync. */
    public String name() {
        return Choices.pick("--update", update.replaceFirst("(?i)hronous$", ""), List.of("async", "sync"));
    }

    public UpdateScheme scheme() {
        return name().equals("sync") ? UpdateScheme.SYNCHRONOUS : UpdateScheme.ASYNCHRONOUS;
    }
}
