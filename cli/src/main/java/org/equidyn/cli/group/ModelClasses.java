package org.equidyn.cli.group;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.equidyn.cli.io.Batch;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.InputOptions;
import org.equidyn.cli.io.ModelFile;
import org.equidyn.core.ModelKey;
import org.equidyn.formats.jsonline.JsonLine;
import org.equidyn.report.text.Words;

/** Model files sorted by their Min∘Norm key, each class in the place of its first file. */
final class ModelClasses {
    private final Batch<ModelKey> batch;
    private final Map<ModelKey, List<String>> classes = new LinkedHashMap<>();

    ModelClasses(Console console, InputOptions input, List<String> files, int threads) throws IOException {
        Map<ModelKey, ModelKey> distinct = new ConcurrentHashMap<>(); // so that memory holds one key a class
        Function<ModelFile, ModelKey> keyOf =
                file -> distinct.computeIfAbsent(file.model().key(), key -> key);
        batch = Batch.run(console, input, files, threads, keyOf);
        batch.results()
                .forEach((file, key) ->
                        classes.computeIfAbsent(key, first -> new ArrayList<>()).add(file));
    }

    int status() {
        return batch.status();
    }

    void writeText(Writer out) throws IOException {
        for (Map.Entry<ModelKey, List<String>> entry : classes.entrySet()) {
            String margin = entry.getKey().fingerprint();
            for (String file : entry.getValue()) {
                out.write(margin + "  " + Words.printable(file) + "\n");
                margin = " ".repeat(margin.length());
            }
        }
        int failed = batch.failures().size();
        out.write((classes.isEmpty() ? "" : "\n") + Words.count(batch.results().size(), "model") + " in "
                + Words.count(classes.size(), "class")
                + (failed == 0 ? "" : "; " + Words.count(failed, "file") + " left out") + "\n");
    }

    void writeJson(JsonLine json) throws IOException {
        json.array("classes");
        for (Map.Entry<ModelKey, List<String>> entry : classes.entrySet()) {
            json.object().put("fingerprint", entry.getKey().fingerprint());
            json.put("files", entry.getValue()).end();
        }
        batch.writeErrors(json.end());
    }
}
