package org.equidyn.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.equidyn.cli.io.Console;

/** Runs the common commands once, so that the launcher learns which classes belong in its class-data archive. */
public final class WarmUp {
    private WarmUp() {}

    /** Takes the folder of examples and a folder to write in. */
    public static void main(String[] args) {
        Console quiet = new Console(InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err, false);
        String network = Path.of(args[0], "lambda.regnet").toString();
        String model = Path.of(args[0], "lambda-model.regnet").toString();
        String figure = Path.of(args[0], "figure2a.regnet").toString();
        for (String method : List.of("auto", "walk", "diagram")) {
            Main.run(quiet, "count", network, "--method", method);
            Main.run(quiet, "count", network, "--method", method, "--labels", "strict", "--json");
        }
        Main.run(quiet, "count", network, "--labels", "none");
        Main.run(quiet, "classes", network, "--limit", "2");
        Main.run(quiet, "classes", network, "--sample", "2", "--seed", "1", "--to", "jsonl");
        for (String extension : List.of("zginml", "sbml", "json")) {
            String file = Path.of(args[1], "lambda." + extension).toString();
            Main.run(quiet, "convert", model, "-o", file);
            Main.run(quiet, "count", file);
            Main.run(quiet, "minimize", file);
        }
        String properties = Path.of(args[0], "lambda.properties").toString();
        Main.run(quiet, "scan", network, "--properties", properties, "--labels", "strict");
        Main.run(quiet, "scan", model, "--free", "CI", "--series", "CI=0 ; CI=2", "--json");
        Main.run(quiet, "scan", network, "--properties", properties, "--engine", "symbolic");
        Main.run(quiet, "scan", network, "--labels", "none", "--series", "CI=0 ; CI=2", "--stable-states", "1");
        Main.run(quiet, "infer", network, "--properties", properties, "--edges", "--fewest-edges");
        String wiring = Path.of(args[0], "stem-cell.regnet").toString();
        Main.run(
                quiet,
                "infer",
                wiring,
                "--observations",
                Path.of(args[0], "stem-cell.csv").toString(),
                "--json");
        Main.run(quiet, "predict", network, "--properties", properties, "--readout", "CI=2", "--knock-outs", "all");
        Main.run(quiet, "attractors", model);
        Main.run(quiet, "equiv", model, model);
        Main.run(quiet, "group", model, figure);
        Main.run(quiet, "--help");
    }
}
