package org.equidyn.cli.scan;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Stream;
import org.equidyn.cli.Run;

/** Runs {@code scan} for the tests. */
final class ScanRuns {
    private ScanRuns() {}

    /** The JSON of a scan that must succeed. */
    static JsonNode json(Object... args) {
        return Run.of(Stream.concat(Stream.of("scan", "--json"), Stream.of(args))
                        .toArray())
                .ok()
                .json();
    }
}
