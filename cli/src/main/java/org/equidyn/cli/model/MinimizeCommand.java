package org.equidyn.cli.model;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.equidyn.cli.io.Batch;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.ExitStatus;
import org.equidyn.cli.io.FileList;
import org.equidyn.cli.io.InputOptions;
import org.equidyn.cli.io.JsonOption;
import org.equidyn.cli.io.ModelFile;
import org.equidyn.cli.io.NetworkOutput;
import org.equidyn.cli.io.Subcommand;
import org.equidyn.cli.io.ThreadsOption;
import org.equidyn.core.Model;
import org.equidyn.core.error.BadInputException;
import org.equidyn.formats.Format;
import org.equidyn.formats.NetworkFile;
import org.equidyn.formats.jsonline.JsonLine;
import org.equidyn.report.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code equidyn minimize}. */
@Command(
        name = "minimize",
        description = {
            "Remove the edges that have no effect on the dynamics (Min after Norm).",
            "Lists the removed edges, and the real effect of each edge that stays."
        },
        footer = {
            "%nExamples:",
            "  equidyn minimize examples/lambda-model.regnet -o minimal.regnet",
            "  equidyn minimize --summary examples/figure1a.regnet examples/figure2a.regnet"
        })
public final class MinimizeCommand implements Subcommand {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "A model; - reads standard input. With --summary, any number of models and folders.")
    private List<String> files;

    @Option(names = "--summary", description = "Print what becomes of the edges, and write no model.")
    private boolean summary;

    @Mixin
    private NetworkOutput output;

    @Mixin
    private JsonOption asJson;

    @Mixin
    private ThreadsOption threads;

    @Mixin
    private InputOptions input;

    @Override
    public int run(Console console) throws IOException {
        if (summary) {
            return summarize(console);
        }
        if (files.size() > 1 || FileList.isFolder(files.get(0))) {
            throw new BadInputException("minimize writes one model; --summary takes several files, or a folder");
        }
        boolean toFile = output.destination().file().isPresent();
        Format format = output.format(console, asJson.isOn() && !toFile);
        ModelFile source = ModelFile.read(console, input, files.get(0));
        Model minimal = source.model().minimize();
        NetworkFile result = source.with(minimal);
        EdgeSummary edges = EdgeSummary.of(source.model(), minimal);
        if (toFile || !asJson.isOn()) {
            output.write(console, result, format);
        }
        if (asJson.isOn()) {
            String model = result.toText(Format.JSON).strip().replaceAll("\n *", " ");
            console.print(out -> JsonLine.write(out, json -> edges.write(json).putRaw("model", model)));
        } else if (toFile) {
            console.print(out -> out.write(describe(source.name(), edges, true)));
        } else {
            console.status(describe(source.name(), edges, true));
        }
        return ExitStatus.DONE;
    }

    private static String describe(String name, EdgeSummary edges, boolean all) {
        return Words.printable(name) + ": " + edges.headline() + "\n" + edges.table(all);
    }

    private int summarize(Console console) throws IOException {
        if (output.named().isPresent()) {
            throw new BadInputException("--summary writes no model, so it takes no --to");
        }
        if (Format.named(output.destination().extension())
                .filter(format -> format != Format.JSON)
                .isPresent()) {
            throw new BadInputException("--summary writes no model, so -o cannot name a model file");
        }
        Batch<EdgeSummary> batch = Batch.run(
                console,
                input,
                files,
                threads.count(),
                file -> EdgeSummary.of(file.model(), file.model().minimize()));
        output.destination()
                .print(console, asJson.choose(json -> writeJson(batch, json), out -> writeText(batch.results(), out)));
        return batch.status();
    }

    private static void writeText(Map<String, EdgeSummary> models, Writer out) throws IOException {
        long removed = 0;
        long affected = 0;
        for (Map.Entry<String, EdgeSummary> model : models.entrySet()) {
            out.write(describe(InputOptions.nameOf(model.getKey()), model.getValue(), models.size() == 1));
            removed += model.getValue().removed().size();
            affected += model.getValue().removed().isEmpty() ? 0 : 1;
        }
        if (models.size() > 1) {
            out.write("\n" + Words.count(removed, "superfluous edge") + " in " + affected + " of "
                    + Words.count(models.size(), "model") + "\n");
        }
    }

    private static void writeJson(Batch<EdgeSummary> batch, JsonLine json) throws IOException {
        json.array("models");
        for (Map.Entry<String, EdgeSummary> model : batch.results().entrySet()) {
            json.object().put("file", model.getKey());
            model.getValue().write(json).end();
        }
        batch.writeErrors(json.end());
    }
}
