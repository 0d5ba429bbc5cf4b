package org.equidyn.cli.io;

import picocli.CommandLine.Option;

/** {@code --json}, for a command whose result is one object. */
public final class JsonOption {
    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    /** Whether it is given. */
    public boolean isOn() {
        return json;
    }
}
