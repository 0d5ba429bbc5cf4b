package org.equidyn.cli.io;

import org.equidyn.formats.jsonline.JsonLine;
import org.equidyn.jobs.output.Content;
import picocli.CommandLine.Option;

/** {@code --json}, for a command whose result is one object. */
public final class JsonOption {
    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    /** Whether it is given. */
    public boolean isOn() {
        return json;
    }

    /** A result in the form that was asked for. */
    public Content.Text choose(JsonLine.Members object, Content.Text text) {
        return json ? out -> JsonLine.write(out, object) : text;
    }
}
