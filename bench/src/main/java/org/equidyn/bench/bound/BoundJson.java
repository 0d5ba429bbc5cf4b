package org.equidyn.bench.bound;

import com.fasterxml.jackson.core.JsonEncoding;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Writes every measurement and fit. */
final class BoundJson {
    private BoundJson() {}

    static void write(List<BoundSeries> all, boolean passes, Path file) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(file.toFile(), JsonEncoding.UTF8)) {
            json.useDefaultPrettyPrinter().writeStartObject();
            json.writeBooleanField("passes", passes);
            json.writeStringField("java", Runtime.version().toString());
            json.writeArrayFieldStart("series");
            for (BoundSeries series : all) {
                write(series, json);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private static void write(BoundSeries series, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", series.name());
        json.writeStringField("grows", series.overEdges() ? "edges" : "components");
        json.writeNumberField("fitFrom", series.fitFrom());
        json.writeBooleanField("control", series.isControl());
        json.writeStringField("verdict", series.verdict().name().toLowerCase(Locale.ROOT));
        write("time", series.time(), json);
        if (series.isInPlace()) {
            write("space", series.space(), json);
        }
        json.writeArrayFieldStart("points");
        for (BoundSeries.Measurement point : series.points()) {
            json.writeStartObject();
            json.writeNumberField("components", point.components());
            json.writeNumberField("edges", point.edges());
            json.writeNumberField("nanos", point.timing().nanos());
            json.writeNumberField("deviation", point.timing().deviation());
            json.writeNumberField("bytes", point.timing().bytes());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void write(String name, Fit fit, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeNumberField("exponent", fit.exponent());
        json.writeNumberField("low", fit.low());
        json.writeNumberField("high", fit.high());
        json.writeEndObject();
    }
}
