package org.equidyn.cli.predict;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.ExitStatus;
import org.equidyn.cli.io.JsonOption;
import org.equidyn.cli.io.Subcommand;
import org.equidyn.cli.io.UpdateOption;
import org.equidyn.cli.io.WholeNumber;
import org.equidyn.cli.scan.PropertyOptions;
import org.equidyn.cli.space.ScanMonitor;
import org.equidyn.cli.space.SpaceFile;
import org.equidyn.cli.space.SpaceOptions;
import org.equidyn.cli.space.WaysOn;
import org.equidyn.cli.space.WorkOptions;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.UpdateScheme;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.scan.ClassSet;
import org.equidyn.enumerate.scan.Perturbation;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.infer.predict.Assay;
import org.equidyn.infer.predict.Control;
import org.equidyn.report.output.PredictionJson;
import org.equidyn.report.text.PredictionText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code equidyn control}. */
@Command(
        name = "control",
        description = {
            "Find the least perturbations that force a phenotype in every class that passes.",
            "It takes the properties of scan. A model is taken as it is, unless --free is given."
        },
        footer = {
            "%nExamples:",
            "  equidyn control examples/lambda-model.regnet --target CI=2 --up-to 2 --among Cro,CII,N",
            "  equidyn control examples/lambda.regnet --observations examples/lambda.csv --target 'Cro>=2' --up-to 2"
        })
public final class ControlCommand implements Subcommand {
    @Mixin
    private SpaceOptions space;

    @Option(
            names = "--target",
            paramLabel = "CONDITION",
            required = true,
            description = "The phenotype, such as 'A=1 & !B'.")
    private String target = "";

    @Option(
            names = "--up-to",
            paramLabel = "K",
            converter = WholeNumber.class,
            description = "Hold at most so many components (default: ${DEFAULT-VALUE}).")
    private BigInteger upTo = BigInteger.TWO;

    @Option(
            names = "--among",
            paramLabel = "A,B",
            description = "Hold only these components (default: any, inputs and the target's too).")
    private List<String> among = new ArrayList<>();

    @Mixin
    private AssayOptions states;

    @Mixin
    private PropertyOptions properties;

    @Mixin
    private UpdateOption update;

    @Mixin
    private JsonOption asJson;

    @Mixin
    private WorkOptions work;

    @Override
    public int run(Console console) throws IOException {
        space.input().expectTables(properties.tables());
        work.check();
        UpdateScheme scheme = update.scheme();
        SpaceFile file = space.loadAsGiven(console);
        RegulatoryGraph graph = file.space().network().graph();
        Assay assay = states.assay("--target", List.of(target), graph, properties, scheme);
        List<String> names = AssayOptions.components("--among", among.isEmpty() ? List.of("all") : among, graph);
        List<Property> evidence = properties.read(console, file, space.input());
        int most = upTo.min(BigInteger.valueOf(names.size())).intValue();
        ClassSet passing;
        List<Perturbation> controls;
        try (ScanMonitor monitor = new ScanMonitor(console, work, work.execution(), "classes")) {
            Execution execution = monitor.ignoringRate()
                    .advising("a smaller --up-to, --among or --hold on the inputs make it shorter")
                    .execution();
            passing = WaysOn.otherwise(
                    () -> ClassSet.of(file.space(), execution).where(evidence, scheme, execution),
                    "equidyn infer -o MODEL finds models at any width, and control takes each of those");
            controls = Control.of(passing, assay, most, names, execution);
        }
        console.print(asJson.choose(
                json -> PredictionJson.writeControls(controls, passing.weight(), json),
                out -> out.write(PredictionText.ofControls(controls, passing.weight(), assay, most))));
        return ExitStatus.DONE;
    }
}
